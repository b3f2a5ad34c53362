import { expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

it('inherits unless it is isolated', () => {
  const { scope } = startApp('', { data: { a: 1 } });
  expect([scope.$new().a, scope.$new(true).a, scope.$new(true).$parent.a]).toEqual([1, undefined, 1]);
});

it('sees a new list, a new item or a change inside one, by the kind of watch', () => {
  const { scope } = startApp();
  const log = [];
  scope.$watch('list', () => log.push('same'));
  scope.$watchCollection('list', () => log.push('shallow'));
  scope.$watch('list', () => log.push('deep'), true);
  const after = (edit) => (scope.$apply(edit), log.splice(0).join());
  expect(['list = [{}]', 'list.push(1)', 'list[0].a = 1', ''].map(after)).toEqual([
    'same,shallow,deep',
    'shallow,deep',
    'deep',
    '',
  ]);
});

it('reports a group once for each digest, and a one-time binding until it has a value', () => {
  const { scope, set } = startApp();
  const log = [];
  scope.$watchGroup(['a', 'b'], (values) => log.push(values.join()));
  scope.$watch('::b', (b) => log.push(b));
  for (const values of [{ a: 1 }, { a: 2, b: 3 }, { b: 4 }]) set(values);
  expect(log).toEqual([undefined, '1,', 3, '2,3', '2,4']);
});

it('skips a suspended scope until it resumes, and a destroyed one for good', () => {
  const { scope, set } = startApp();
  const [child, seen] = [scope.$new(), []];
  child.$watch('n', (n) => seen.push(n));
  ['$suspend', '$resume', '$destroy'].forEach((method, n) => (child[method](), set({ n })));
  expect(seen).toEqual([1]);
});

it('sends events down, or up until one is stopped', () => {
  const { scope } = startApp();
  const middle = scope.$new(true);
  const leaf = middle.$new();
  const log = [];
  Object.entries({ scope, middle, leaf }).forEach(([name, each]) => each.$on('news', () => log.push(name)));
  middle.$on('news', (event) => event.stopPropagation?.());
  scope.$broadcast('news');
  leaf.$emit('news');
  expect(log).toEqual(['scope', 'middle', 'leaf', 'leaf', 'middle']);
});

it.each(['$evalAsync', '$applyAsync'])('%s starts a digest by itself', async (method) => {
  const { scope, text } = startApp('{{a}}');
  scope[method]('a = 1');
  expect(text()).toBe('');
  await vi.waitFor(() => expect(text()).toBe('1'));
});
