import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

const people = [
  { name: 'bo', age: 30 },
  { name: 'Cy', age: 4 },
  { name: 'Al', age: 30 },
];

it.each([
  ['1234.005 | number:2', '1,234.01'],
  ['-1234.5 | currency', '-$1,234.50'],
  ['0 | date:"EEE d MMM y, h:mm a":"+0100"', 'Thu 1 Jan 1970, 1:00 AM'],
  ['"2020-03-08" | date', 'Mar 8, 2020'],
  ['people | filter:"C"', [people[1]]],
  ['people | filter:{age: 30, name: "!al"}', [people[0]]],
  ['people | orderBy:["-age", "name"]', [people[2], people[0], people[1]]],
  ['"abcd" | limitTo:-2', 'cd'],
  ['{a: 1} | json:0 | uppercase', '{"A":1}'],
])('%s', (source, expected) => {
  expect(startApp('', { data: { people } }).scope.$eval(source)).toEqual(expected);
});

it('runs a filter again only when its input changes, unless it is stateful', () => {
  const runs = { plain: 0, stateful: 0 };
  const counter = (name) => () => Object.assign(() => void runs[name]++, { $stateful: name === 'stateful' });
  const { set } = startApp('{{a | plain}}<hr>{{a | stateful}}', {
    setup: (module) => module.filter({ plain: counter('plain'), stateful: counter('stateful') }),
  });
  Object.assign(runs, { plain: 0, stateful: 0 });
  set({});
  expect(runs).toEqual({ plain: 0, stateful: 1 });
  set({ a: 1 });
  expect(runs.plain).toBe(1);
});
