import './support.ts';
import aria from 'angular-aria/angular-aria.min.js?raw';
import css from 'angular-material/angular-material.min.css?raw';
import material from 'angular-material/angular-material.min.js?raw';
import messages from 'angular-messages/angular-messages.min.js?raw';
import { expect, test } from 'vitest';
import { type } from '../../../support/app.ts';
import { startAnimated, until } from './support.ts';

for (const textContent of [aria, messages, material]) {
  document.head.append(Object.assign(document.createElement('script'), { textContent }));
}
const modules = ['ngMaterial', 'ngMessages'];

test("Material's dialog moves in and out", async () => {
  const app = startAnimated(css, '', { modules });
  app.root.style.position = 'relative';
  const $mdDialog = app.get('$mdDialog');
  await new Promise((onComplete) => {
    const template = '<md-dialog aria-label="Greeting">Hello</md-dialog>';
    app.scope.$apply(() => $mdDialog.show({ template, parent: app.root, onComplete }));
  });
  expect(app.seen).toContain('transitionrun transform');
  expect(app.find('md-dialog').matches('.md-transition-in')).toBe(true);
  app.scope.$apply(() => $mdDialog.hide());
  await until(() => !app.find('md-dialog, md-backdrop'));
});

test("Material's error messages slide in and out", async () => {
  const html = `
    <form name="form"><md-input-container>
      <label>Code</label><input name="code" ng-model="code" ng-maxlength="2">
      <div ng-messages="form.code.$error" md-auto-hide="false"><div ng-message="maxlength">Too long</div></div>
    </md-input-container></form>`;
  const app = startAnimated(css, html, { modules });
  await app.idle();
  type(app.find('input'), 'abc');
  await until(() => app.seen.includes('transitionrun margin-top'));
  await app.idle();
  expect(getComputedStyle(app.find('[ng-message]')).opacity).toBe('1');
  type(app.find('input'), 'ab');
  await until(() => !app.find('[ng-message]'));
});
