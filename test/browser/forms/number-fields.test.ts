import { expect, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';

test.each([
  ['1', '1'.repeat(22), true],
  ['1', '1e300', true],
  ['0.1', '0.3', true],
  ['1e-8', '0.00000003', true],
  ['0.01', '1234567890123.45', true],
  ['1', '1.5', false],
  ['1', '1e-22', false],
])('a number input with step %s, given %s, is valid: %s', (step, text, isValid) => {
  const app = startApp(`<form name="form"><input type="number" step="${step}" ng-model="value"></form>`);
  type(app.find('input'), text);
  expect([app.scope.form.$valid, app.scope.value]).toEqual([isValid, isValid ? Number(text) : undefined]);
});
