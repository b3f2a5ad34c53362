import { codedError } from '../util/errors.ts';

export interface Cache {
  put<Value>(key: unknown, value: Value): Value | undefined;
  get(key: unknown): unknown;
  remove(key: unknown): void;
  removeAll(): void;
  destroy(): void;
  info(): object;
}

export type CacheFactory = (id: string, options?: { capacity?: number }) => Cache;

function createCache(id: string, options: { capacity?: number } | undefined, forget: () => void): Cache {
  const capacity = options?.capacity || Infinity;
  // A Map keeps its keys in order, so the first is the one that was used longest ago.
  const entries = new Map<string, unknown>();
  let isDestroyed = false;

  function keyOf(key: unknown): string {
    if (!isDestroyed) return String(key);
    throw codedError(
      '$cacheFactory:gone',
      `The cache '${id}' was destroyed`,
      DEV && 'To empty a cache, use removeAll.',
    );
  }

  function touch(key: string, value: unknown): void {
    entries.delete(key);
    entries.set(key, value);
  }

  return {
    put(key, value) {
      if (value === undefined) return undefined;
      touch(keyOf(key), value);
      if (entries.size > capacity) entries.delete(entries.keys().next().value!);
      return value;
    },
    get(key) {
      const value = entries.get(keyOf(key));
      if (value !== undefined && capacity < Infinity) touch(String(key), value);
      return value;
    },
    remove: (key) => void entries.delete(String(key)),
    removeAll: () => entries.clear(),
    destroy() {
      entries.clear();
      isDestroyed = true;
      forget();
    },
    info: () => ({ ...options, id, size: entries.size }),
  };
}

export function createCacheFactory(): CacheFactory {
  const caches = new Map<string, Cache>();

  function $cacheFactory(id: string, options?: { capacity?: number }): Cache {
    const key = String(id);
    if (caches.has(key)) {
      throw codedError(
        '$cacheFactory:iid',
        `A cache named '${key}' exists`,
        DEV && 'Get it with $cacheFactory.get, or choose another name.',
      );
    }
    const cache = createCache(id, options, () => caches.delete(key));
    caches.set(key, cache);
    return cache;
  }

  $cacheFactory.get = (id: string): Cache | undefined => caches.get(String(id));
  $cacheFactory.info = (): object => Object.fromEntries([...caches].map(([id, cache]) => [id, cache.info()]));
  return $cacheFactory;
}
