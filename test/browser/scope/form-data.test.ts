import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('a deep watch of FormData fires for each change, with the old entries, and not otherwise', () => {
  const form = new FormData();
  const app = startApp('', { data: { order: { form } } });
  const heard = [];
  const keysOf = (order) => [...order.form.keys()].join();
  app.scope.$watch('order', (order, old) => heard.push(`${keysOf(old)} → ${keysOf(order)}`), true);
  const changes = [
    () => {},
    () => form.append('a', '1'),
    () => form.append('file', new File(['one'], 'a.txt')),
    () => form.set('file', new File(['another'], 'a.txt')),
    () => form.delete('a'),
  ];
  for (const change of changes) for (const step of [change, () => {}]) app.scope.$apply(step);
  expect(heard).toEqual([' → ', ' → a', 'a → a,file', 'a,file → a,file', 'a,file → file']);
});
