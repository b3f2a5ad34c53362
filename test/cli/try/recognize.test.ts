import { expect, it } from 'vitest';
import { recognizeFile } from '../../../src/cli/try/recognize.ts';
import { CORE, companion, stock } from './support.ts';

const OURS = stock('../dist/angular.min.js');

it.each([
  ['a renamed core', 'ng.js', CORE, { kind: 'swap', name: 'angular', version: '1.8.3' }],
  ['a renamed companion', 'r.js', companion('route'), { kind: 'swap', name: 'angular-route', version: '1.8.3' }],
  ['joined files', 'angular.js', CORE + companion('route'), { kind: 'bundle', hasCore: true }],
  ['Gradian', 'angular.min.js', OURS, { kind: 'swap', name: 'angular' }],
  ['Gradian joined to the app', 'angular.min.js', `${OURS}\nstart();`, { kind: 'bundle' }],
])('recognizes %s', (_, path, text, expected) => expect(recognizeFile(path, text)).toMatchObject(expected));

it("does not take the app's own angular.js for the real one", () => {
  expect(recognizeFile('js/angular.js', "angular.module('mine', []);")).toBeUndefined();
});
