import core from '@dist/angular?raw';
import mocks from '@dist/angular-mocks?raw';
import { expect, it, onTestFinished } from 'vitest';

it('works on a page that forbids eval and requires Trusted Types', async () => {
  const scripts = [core, mocks].map((source) => URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const policy = "default-src blob:; require-trusted-types-for 'script'; trusted-types gradian";
  const frame = document.createElement('iframe');
  frame.srcdoc = `<html ng-csp><meta http-equiv="Content-Security-Policy" content="${policy}">
    ${scripts.map((url) => `<script src="${url}"></script>`).join('')}`;
  onTestFinished(() => {
    frame.remove();
    scripts.forEach(URL.revokeObjectURL);
  });
  await new Promise((loaded) => document.body.appendChild(frame).addEventListener('load', loaded));

  const page = frame.contentWindow;
  expect(() => (page.document.body.innerHTML = '<p>')).toThrow(/TrustedHTML|Sink type mismatch/);
  const root = page.angular.injector(['ng', 'ngMock', 'ngAnimateMock'], true).get('$rootElement');
  root.on('click', () => root.text('<b>'));
  page.browserTrigger(root);
  expect(page.angular.mock.dump(root)).toBe('<div ng-app="">&lt;b&gt;</div>');
});
