import { expect, onTestFinished } from 'vitest';

let appCount = 0;

/**
 * Bootstraps `html` in the page, and takes it down after the test. Errors gather in `errors`: a test that expects
 * some takes them out with `takeErrors()`, and any that remain fail it.
 */
export function startApp(html = '', { modules = [], setup = (_module) => {}, data = {}, config = {} } = {}) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = html;
  const errors = [];
  const module = angular.module(`testApp${++appCount}`, modules);
  module.value('$exceptionHandler', (error) => void errors.push(error));
  module.run(['$rootScope', (scope) => void Object.assign(scope, data)]);
  setup(module);
  const injector = angular.bootstrap(root, [module.name], config);
  const scope = injector.get('$rootScope');

  onTestFinished(() => {
    scope.$destroy();
    angular.element(root).remove();
    expect(errors).toEqual([]);
  });

  return {
    root,
    module,
    scope,
    injector,
    get: (name) => injector.get(name),
    find: (selector) => root.querySelector(selector),
    texts: (selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent.trim()),
    text: () => root.textContent.replace(/\s+/g, ' ').trim(),
    /** Assigns to the root scope and digests. */
    set: (values) => void scope.$apply(() => Object.assign(scope, values)),
    takeErrors: () => errors.splice(0).map((error) => String(error?.message ?? error)),
  };
}

/** Replaces a field's text, as typing would. */
export function type(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
