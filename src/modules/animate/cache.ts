import { classOf } from './class-names.ts';

interface Entry {
  value: unknown;
  hasDuration: boolean;
  count: number;
}

/** `$$animateCache`: lets siblings with the same classes share one style lookup until the next frame. */
export class AnimationCache {
  private readonly entries = new Map<string, Entry>();
  private readonly parentIds = new WeakMap<Node, number>();
  private lastId = 0;

  cacheKey = (node: Element, event?: string, addClass?: string | null, removeClass?: string | null): string => {
    const parent = node.parentNode ?? node;
    let id = this.parentIds.get(parent);
    if (!id) this.parentIds.set(parent, (id = ++this.lastId));
    return `${id} ${event ?? ''} ${classOf(node)}${addClass ? ` ${addClass}` : ''}${removeClass ? ` ${removeClass}` : ''}`;
  };

  get = (key: string): unknown => this.entries.get(key)?.value;

  put = (key: string, value: unknown, hasDuration: boolean): void => {
    this.entries.set(key, { value, hasDuration, count: this.count(key) + 1 });
  };

  /** How many times the key has been put. */
  count = (key: string): number => this.entries.get(key)?.count ?? 0;

  containsCachedAnimationWithoutDuration = (key: string): boolean => this.entries.get(key)?.hasDuration === false;

  flush = (): void => this.entries.clear();
}
