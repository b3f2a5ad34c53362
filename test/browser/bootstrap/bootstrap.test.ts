import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../../support/app.ts';

it('ties an app to its element, and refuses a second one there', () => {
  const { root, injector, get, text } = startApp('{{1 + 1}}');
  expect(text()).toBe('2');
  expect(angular.element(root).injector()).toBe(injector);
  expect(get('$rootElement')[0]).toBe(root);
  expect(() => angular.bootstrap(root)).toThrow('[ng:btstrpd]');
});

it('lets a test runner hold the start back and add modules', () => {
  const { name } = window;
  onTestFinished(() => void (window.name = name));
  const root = Object.assign(document.createElement('p'), { textContent: '{{word}}' });
  window.name = 'NG_DEFER_BOOTSTRAP!';
  angular.bootstrap(root);
  expect(root.textContent).toBe('{{word}}');
  angular.resumeBootstrap([() => ($rootScope) => ($rootScope.word = 'go')]);
  expect(root.textContent).toBe('go');
});
