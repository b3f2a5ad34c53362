import uploadLibrary from 'ng-file-upload/dist/ng-file-upload.js?raw';
import { expect, test, vi } from 'vitest';
import { type } from '../../../support/app.ts';
import { startExtras } from './support.ts';

const [A, B] = ['a.txt', 'b.txt'].map((name) => new File([name], name));
const namesOf = (files) => [...files].map(({ name }) => name);

function start(attributes, options = {}) {
  const app = startExtras(
    `<form name="form"><input type="file" name="f" ng-model="value" ${attributes}></form>`,
    options,
  );
  const field = app.find('input');
  function choose(...files) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    field.files = transfer.files;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }
  return { ...app, field, choose, model: app.scope.form.f };
}

test('a single field gives a File or null, and drives required, dirty and ng-change', () => {
  const { scope, model, choose } = start('required ng-change="changes = changes + 1"');
  expect([model.$error, model.$dirty]).toEqual([{ required: true }, false]);
  choose(A);
  expect(scope.value).toBe(A);
  expect([scope.form.$valid, model.$dirty, scope.changes]).toEqual([true, true, 1]);
  choose();
  expect([scope.value, model.$error]).toEqual([undefined, { required: true }]);

  const optional = start('');
  optional.choose(A);
  optional.choose();
  expect(optional.scope.value).toBeNull();
});

test('a multiple field gives an array, and an empty one fails required', () => {
  const { scope, model, choose, set } = start('multiple ng-required="needed"');
  choose(A, B);
  expect([Array.isArray(scope.value), namesOf(scope.value)]).toEqual([true, ['a.txt', 'b.txt']]);
  choose();
  expect([scope.value, model.$valid]).toEqual([[], true]);
  set({ needed: true });
  expect(model.$error).toEqual({ required: true });
});

test('the field shows what the app puts in the model, and what is no file clears it', () => {
  const { scope, field, set } = start('multiple');
  const shown = [[A, B], null, B, 'stored.png'].map((value) => (set({ value }), namesOf(field.files)));
  expect(shown).toEqual([['a.txt', 'b.txt'], [], ['b.txt'], []]);
  expect(scope.value).toBe('stored.png');
});

test('a validator can refuse a file', () => {
  const { scope, model, choose } = start('');
  model.$validators.name = (file) => file?.name !== 'a.txt';
  choose(A);
  expect([scope.value, model.$error]).toEqual([undefined, { name: true }]);
});

test.each(['ng-on-change="0"', `ng-model-options="{updateOn: 'default change'}"`])('works beside %s', (attribute) => {
  const { scope, choose } = start(attribute);
  choose(A);
  expect(scope.value).toBe(A);
});

test('leaves other fields alone', () => {
  const app = startExtras('<input type="file"><input id="text" ng-model="text">');
  type(app.find('#text'), 'a');
  app.find('#text').dispatchEvent(new Event('change'));
  expect(app.scope.text).toBe('a');
});

test.each([
  ['later, through jqLite', (element, set) => element.on('change', () => queueMicrotask(set))],
  ['at once, natively', (element, set) => element[0].addEventListener('change', set)],
])("stands down for an app's directive that fills the model %s", async (_name, listen) => {
  const link = (_scope, element, _attrs, model) => listen(element, () => model.$setViewValue('mine'));
  const { choose } = start('my-file ng-change="seen(value)"', {
    data: { seen: (value) => seen.push(value) },
    setup: (module) => module.directive('myFile', () => ({ require: 'ngModel', link })),
  });
  const seen = [];
  choose(A);
  await vi.waitFor(() => expect(seen).toEqual(['mine']));
});

test('stands down for ng-file-upload', async () => {
  window.eval(uploadLibrary);
  const seen = [];
  const { scope, choose } = start('ngf-select ngf-pattern=".png" ng-change="seen(value)"', {
    modules: ['ngFileUpload'],
    data: { seen: (value) => seen.push(value) },
  });
  choose(A);
  await vi.waitFor(() => expect(scope.form.f.$error.pattern).toBe(true));
  expect(seen).not.toContain(A);
});
