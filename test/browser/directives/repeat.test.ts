import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { movesIntact } from '../../support/moves.ts';

const ROW = '{{item.id}}:{{$index}}:{{[$first, $middle, $last, $even, $odd]}}';
const EDITS = {
  insert: (list, at, _to, make) => list.splice(at, 0, make()),
  append: (list, _at, _to, make) => list.push(make(), make()),
  replace: (list, at, _to, make) => list.splice(at, 1, make()),
  remove: (list, at) => list.splice(at, 1),
  truncate: (list, at) => list.splice(at),
  move: (list, at, to) => list.splice(to, 0, ...list.splice(at, 1)),
  rotate: (list, at) => list.push(...list.splice(0, at)),
  reverse: (list) => list.reverse(),
  clone: (list, at) => list[at] && (list[at] = { id: list[at].id, shown: list[at].shown }),
  toggle: (list, at) => list[at] && (list[at].shown = !list[at].shown),
};
const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(7), fc.nat(7));
const digests = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 8, size: 'max' });

const itself = (item) => item;
const idOf = (item) => item.id;

it.each([
  ['by identity', `<p ng-repeat="item in list">${ROW}</p>`, itself],
  ['by id', `<p ng-repeat="item in list track by item.id">${ROW}</p>`, idOf],
  ['by index', `<p ng-repeat="item in list track by $index">${ROW}</p>`, (_item, index) => index],
  ['of an object', `<p ng-repeat="(key, item) in object">${ROW}</p>`, idOf],
  [
    'of several nodes',
    `<p ng-repeat-start="item in list">${ROW}</p>-<i ng-if="item.shown">{{item.id}}</i><b ng-repeat-end>.</b>`,
    itself,
  ],
  ['under ng-if', `<p ng-repeat="item in list track by item.id" ng-if="item.shown">${ROW}</p>`, idOf],
])(
  'rows %s match a plain rebuild, and keep their elements',
  (_name, html, keyOf) => {
    const { get, scope: root } = startApp();
    const link = get('$compile')(`<div>[${html}]</div>`);
    const isRange = html.includes('ng-repeat-start');
    const isShown = (item) => isRange || !html.includes('ng-if') || item.shown;
    const textOf = ({ id, shown }, index, { length }) => {
      const [first, last] = [index === 0, index === length - 1];
      const text = `${id}:${index}:[${[first, !first && !last, last, index % 2 === 0, index % 2 === 1]}]`;
      return isRange ? `${text}-${shown ? id : ''}.` : text;
    };
    let keptCount = 0;

    const property = fc.property(digests, (batches) => {
      let lastId = 0;
      const make = () => ({ id: ++lastId, shown: true });
      const list = Array.from({ length: 6 }, make);
      const scope = Object.assign(root.$new(), { list });
      const container = link(scope, () => {})[0];
      let before = new Map();
      for (const batch of [[], ...batches]) {
        for (const [name, at, to] of batch) EDITS[name](list, at, to, make);
        scope.object = Object.fromEntries(list.map((item) => [`key${item.id}`, item]));
        // A new order of keys is no change by itself, as in 1.8.3. A key that starts with $ is one, and has no row.
        scope.object.$batch = batch;
        scope.$apply();
        expect(container.textContent).toBe(
          `[${list
            .map(textOf)
            .filter((_, index) => isShown(list[index]))
            .join('')}]`,
        );
        const elements = container.querySelectorAll('p');
        const rows = new Map(list.filter(isShown).map((item, index) => [keyOf(item, index), elements[index]]));
        for (const [key, element] of rows) {
          expect([...before.keys()].find((old) => before.get(old) === element)).toBe(before.has(key) ? key : undefined);
          keptCount += Number(before.has(key));
        }
        before = rows;
      }
      scope.$apply(() => Object.assign(scope, { list: [], object: {} }));
      expect([container.childNodes.length, scope.$$childHead]).toEqual([3, null]);
      scope.$destroy();
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
    expect(keptCount).toBeGreaterThan(500);
  },
  60_000,
);

it('moves two rows to swap two, where a move leaves no trace', () => {
  const list = Array.from({ length: 50 }, (_, index) => index);
  const { root, set, texts } = startApp('<p ng-repeat="n in list">{{n}}</p>', { data: { list } });
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true });
  const swapped = list.with(1, 48).with(48, 1);
  set({ list: swapped });
  const moved = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].filter((node) => node.localName));
  expect([moved.length, texts('p').map(Number)]).toEqual([movesIntact ? 2 : 47, swapped]);
});

it('keeps its rows when two items share a key, and recovers', () => {
  const { set, text, takeErrors } = startApp('<p ng-repeat="n in list">{{n}}</p>', { data: { list: [1, 2] } });
  set({ list: [2, 3, 3] });
  expect([text(), takeErrors()]).toEqual(['12', [expect.stringContaining('[ngRepeat:dupes]')]]);
  set({ list: [3, 2] });
  expect(text()).toBe('32');
});
