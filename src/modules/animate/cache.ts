import { classOf } from './class-names.ts';

interface Entry {
  value: unknown;
  hasDuration: boolean;
  count: number;
}

/** `$$animateCache`: lets siblings with the same classes share one style lookup until the next frame. */
export interface AnimationCache {
  cacheKey(node: Element, event?: string, addClass?: string | null, removeClass?: string | null): string;
  get(key: string): unknown;
  put(key: string, value: unknown, hasDuration: boolean): void;
  /** How many times the key has been put. */
  count(key: string): number;
  containsCachedAnimationWithoutDuration(key: string): boolean;
  flush(): void;
}

export function createAnimationCache(): AnimationCache {
  const entries = new Map<string, Entry>();
  const parentIds = new WeakMap<Node, number>();
  let lastId = 0;
  const count = (key: string): number => entries.get(key)?.count ?? 0;

  return {
    cacheKey(node, event, addClass, removeClass) {
      const parent = node.parentNode ?? node;
      let id = parentIds.get(parent);
      if (!id) parentIds.set(parent, (id = ++lastId));
      return `${id} ${event ?? ''} ${classOf(node)}${addClass ? ` ${addClass}` : ''}${removeClass ? ` ${removeClass}` : ''}`;
    },
    get: (key) => entries.get(key)?.value,
    put: (key, value, hasDuration) => void entries.set(key, { value, hasDuration, count: count(key) + 1 }),
    count,
    containsCachedAnimationWithoutDuration: (key) => entries.get(key)?.hasDuration === false,
    flush: () => entries.clear(),
  };
}
