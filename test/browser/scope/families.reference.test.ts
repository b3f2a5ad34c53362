import fc from 'fast-check';
import { expect } from 'vitest';
import { crowdOn, familySize } from '../../support/families.ts';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

const ROWS = familySize();
/** Each scenario returns whether its rows formed a family. */
const asFamily = {
  helpers: { crowdOn },
  expectOfOurs: (isFamily) => expect(isFamily, 'A family was formed').toBe(true),
};

/** Enough scopes that are alike to get a sweep of their own. One of them misbehaves in the middle of a pass. */
function actInCrowd({ note, start, crowdOn }, [count, size, culprit, position, mischief]) {
  const { scope: root } = start();
  const crowd = crowdOn(root);
  let trace = '';
  let isArmed = false;
  root.n = 0;
  for (let row = 0; row < count; row++) {
    const scope = crowd.addRow();
    const stops = [];
    const mischiefs = {
      fail() {
        throw new Error('[test:failed]');
      },
      add: () => scope.$watch(() => void (trace += '+')),
      stopSelf: () => stops[position % size](),
      stopLast: () => stops.at(-1)(),
      change: () => root.n++,
    };
    for (let index = 0; index < size; index++) {
      const read = () => {
        trace += `${row}.${index} `;
        if (isArmed && row === culprit && index === position % size) {
          isArmed = false;
          mischiefs[mischief]();
        }
        return row === count - 5 && index === 1 ? root.n : index;
      };
      stops.push(scope.$watch(read, (value) => (trace += `=${value} `)));
    }
  }
  const isFamily = crowd.isFamily();
  note(trace);
  for (const change of [() => root.n++, () => (isArmed = true), () => {}]) {
    trace = '';
    root.$apply(change);
    note(trace);
  }
  return isFamily;
}

sameForAll(
  'many scopes that are alike are read in the same order, and as often',
  fc.tuple(
    oneOf(ROWS),
    oneOf(2, 5, 70),
    fc.nat(ROWS - 1),
    fc.nat(69),
    oneOf('fail', 'add', 'stopSelf', 'stopLast', 'change'),
  ),
  actInCrowd,
  { ...asFamily, numRuns: 60 },
);

/** A crowd that watches expressions. Its steps change the model, and so do listeners and calls in the middle of a pass. */
function watchInCrowd({ note, start, crowdOn }, [count, watches, steps]) {
  const { scope: root } = start();
  const crowd = crowdOn(root);
  const values = [0, 'a', undefined, NaN, null, { n: 1 }, new Date(5)];
  let trace = [];
  let trap;
  const spring = (scope) => {
    const action = trap?.scope === scope && trap.action;
    if (action) trap = undefined;
    if (action) action();
  };
  root.shared = { n: 0 };
  const rows = Array.from({ length: count }, (_, row) => {
    const scope = Object.assign(crowd.addRow(), { item: { a: 0, b: 0, inner: { n: 0 } }, call: () => spring(scope) });
    const listenerFor = (index) => (value) => {
      trace.push(`${row}.${index}=${JSON.stringify(value)}`);
      spring(scope);
    };
    const stops = watches.map(([text, kind], index) =>
      kind === 'collection'
        ? scope.$watchCollection(text, listenerFor(index))
        : scope.$watch(text, listenerFor(index), kind === 'deep'),
    );
    return { scope, stops, listenerFor };
  });
  const isFamily = crowd.isFamily();

  for (const [name, row, pick, isTrap] of steps) {
    const { scope, stops, listenerFor } = rows[row];
    const action = {
      setA: () => (scope.item.a = values[pick]),
      setB: () => (scope.item.b = values[pick]),
      inside: () => scope.item.inner.n++,
      replace: () => (scope.item = { ...scope.item, a: values[pick] }),
      share: () => (root.shared = { n: pick }),
      shadow: () => (scope.shared = { n: -pick }),
      exchange: () => (stops.at(-1)(), scope.$watch('item.b', listenerFor('new'))),
      fail() {
        throw new Error('[test:failed]');
      },
    }[name];
    trace = [];
    root.$apply(isTrap ? () => (trap = { scope, action }) : action);
    note(trace);
  }
  return isFamily;
}

const crowdInputs = fc.tuple(
  oneOf(ROWS),
  some(
    oneOf(
      ...['item.a', 'item.b', 'shared.n', 'item.a === shared.n', 'item.inner.n', 'item["a"]', 'call()'].map((text) => [
        text,
      ]),
      ...['item.a | json', 'item.inner | json', '[item.a, item.b]', '::item.missing'].map((text) => [text]),
      ...['[call(), item.a]', '[call(), item.b, shared.n]'].map((text) => [text]),
      ['item.inner', 'deep'],
      ['item.inner', 'collection'],
      ['{a: item.a, b: item.inner}', 'deep'],
    ),
    5,
    2,
  ),
  some(
    fc.tuple(
      oneOf('setA', 'setA', 'setB', 'inside', 'replace', 'share', 'shadow', 'exchange', 'fail'),
      oneOf(3, ROWS - 5, ROWS - 4),
      fc.nat(6),
      oneOf(false, false, true),
    ),
    14,
    6,
  ),
);

for (const noUnsafeEval of [false, true]) {
  sameForAll(
    `many scopes that watch the same expressions see the same changes${noUnsafeEval ? ' under ng-csp' : ''}`,
    crowdInputs,
    watchInCrowd,
    { ...asFamily, numRuns: 400, noUnsafeEval },
  );
}
