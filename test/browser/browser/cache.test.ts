import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('a cache drops what was used longest ago', () => {
  const cache = startApp().get('$cacheFactory')('recent', { capacity: 2 });
  for (const key of 'ab') cache.put(key, key);
  cache.get('a');
  cache.put('c', 'c');
  expect([...'abc'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
});
