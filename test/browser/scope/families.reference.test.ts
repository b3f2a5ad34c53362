import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

/** Enough scopes that are alike to get a sweep of their own. One of them misbehaves in the middle of a pass. */
function actInCrowd({ note, start }, [size, culprit, position, mischief]) {
  const { scope: root } = start();
  let trace = '';
  let isArmed = false;
  root.n = 0;
  for (let row = 0; row < 60; row++) {
    const scope = root.$new();
    const stops = [];
    const mischiefs = {
      fail: () => null.missing,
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
        return row === 55 && index === 1 ? root.n : index;
      };
      stops.push(scope.$watch(read, (value) => (trace += `=${value} `)));
    }
  }
  for (const change of [() => {}, () => root.n++, () => (isArmed = true), () => {}]) {
    trace = '';
    root.$apply(change);
    note(trace);
  }
}

sameForAll(
  'many scopes that are alike are read in the same order, and as often',
  fc.tuple(oneOf(2, 5, 70), fc.nat(59), fc.nat(69), oneOf('fail', 'add', 'stopSelf', 'stopLast', 'change')),
  actInCrowd,
  { numRuns: 60 },
);

/** A crowd that watches expressions. Its steps change the model, and so do listeners and calls in the middle of a pass. */
function watchInCrowd({ note, start }, [watches, steps]) {
  const { scope: root } = start();
  const values = [0, 'a', undefined, NaN, null, { n: 1 }, new Date(5)];
  let trace = [];
  let trap;
  const spring = (scope) => {
    const action = trap?.scope === scope && trap.action;
    if (action) trap = undefined;
    if (action) action();
  };
  root.shared = { n: 0 };
  const rows = Array.from({ length: 60 }, (_, row) => {
    const scope = Object.assign(root.$new(), { item: { a: 0, b: 0, inner: { n: 0 } }, call: () => spring(scope) });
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
  root.$digest();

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
      fail: () => null.missing,
    }[name];
    trace = [];
    root.$apply(isTrap ? () => (trap = { scope, action }) : action);
    note(trace);
  }
}

const crowdInputs = fc.tuple(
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
      oneOf(3, 55, 56),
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
    { numRuns: 400, noUnsafeEval },
  );
}
