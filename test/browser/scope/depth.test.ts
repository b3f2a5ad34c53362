import { expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

const SLOW = { timeout: 120_000 };

test.each([false, true])(
  'scopes 10,000 deep digest, carry events and are destroyed (isolated: %s)',
  SLOW,
  (isolated) => {
    const { scope: root } = startApp();
    const before = root.$$watchersCount;
    const heard = { up: 0, down: 0, $destroy: 0 };
    const top = root.$new();
    let leaf = top;
    for (let depth = 1; depth <= 10_000; depth++) {
      leaf = leaf.$new(isolated);
      if (depth % 10 === 0) for (const name in heard) leaf.$on(name, () => heard[name]++);
    }
    const seen = [];
    leaf.$watch('$root.value', (value) => seen.push(value));
    leaf.$apply('$root.value = 1');
    leaf.$emit('up');
    root.$broadcast('down');
    top.$destroy();
    root.$apply('value = 2');
    root.$broadcast('down');

    expect(seen).toEqual([1]);
    expect(heard).toEqual({ up: 1000, down: 1000, $destroy: 1000 });
    expect([leaf.$$destroyed, root.$$watchersCount]).toEqual([true, before]);
  },
);
