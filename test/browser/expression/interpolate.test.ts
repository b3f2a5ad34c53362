import '@dist/angular-message-format';
import { describe, expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

describe.each([[[]], [['ngMessageFormat']]])('an end symbol inside an expression, with modules %j', (modules) => {
  test.each([
    [`{{ '}}' }}`, '}}'],
    [`{{ "\\"}}" }} and {{ '{{' }}`, '"}} and {{'],
    ['{{ {a: {b: 1}}.a.b }}', '1'],
    ['{{{a: 1}.a}}}', '1}'],
  ])('%s shows %s', (html, text) => expect(startApp(html, { modules }).text()).toBe(text));
});

test("an end symbol of the app's own choice does not end an index", () => {
  const brackets = ['$interpolateProvider', (provider) => void provider.startSymbol('[[').endSymbol(']]')];
  expect(startApp('[[a[b[0]]]]', { modules: [brackets], data: { a: ['x'], b: [0] } }).text()).toBe('x');
});
