import { same } from '../../support/twins.ts';

same('$cacheFactory treats odd arguments alike', ({ probe, start }) => {
  const { get } = start();
  probe(() => {
    const cache = get('$cacheFactory')('a', { capacity: 1, b: 2 });
    return [
      cache.put(1, null),
      cache.get('1'),
      cache.put('b', 1),
      cache.get(1),
      cache.info().size,
      cache.get('toString'),
    ];
  });
});
