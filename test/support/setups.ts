import core from '@dist/angular?raw';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import jquery3 from '../../node_modules/jquery/dist/jquery.js?raw';
import jquery2 from '../../node_modules/jquery2/dist/jquery.js?raw';
import jquery4 from '../../node_modules/jquery4/dist/jquery.js?raw';

const SETUPS = [
  { name: 'jqLite' },
  { name: 'ng-csp and no debug info', isLean: true },
  { name: 'jQuery 2', jquery: jquery2 },
  { name: 'jQuery 3', jquery: jquery3 },
  { name: 'jQuery 4', jquery: jquery4 },
];

/** Declares the tests once for each way of running the core. Meanwhile, the global `angular` is a copy set up so. */
export function inEachSetup(declare, companions = []) {
  describe.each(SETUPS)('with $name', (setup) => {
    const shared = window.angular;
    beforeAll(() => {
      const marker = document.head.appendChild(document.createElement('meta'));
      if (setup.isLean) marker.setAttribute('ng-csp', 'no-unsafe-eval');
      window.angular = undefined;
      for (const source of [setup.jquery ?? '', core, ...companions]) window.eval(source);
      marker.remove();
      if (setup.isLean) angular.module('ng').config(['$compileProvider', (p) => p.debugInfoEnabled(false)]);
    });
    afterAll(() => void Object.assign(window, { angular: shared, jQuery: undefined, $: undefined }));
    declare(setup);
  });
}

export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 2000 });

/** The development warnings so far, which then no longer fail the test. */
export function takeWarnings() {
  const warnings = vi.mocked(console.warn).mock.calls.map(([text]) => text);
  vi.mocked(console.warn).mockClear();
  return warnings;
}

/** Serves templates. A promise stands for one that is still on its way, and any other address is not found. */
export const withTemplates = (module, templates) =>
  module.value('$httpBackend', (_method, url, _body, done) => {
    const reply = (text) => done(text === undefined ? 404 : 200, text, '');
    if (templates[url] instanceof Promise) templates[url].then(reply);
    else reply(templates[url]);
  });

/** A template that arrives when the test calls `deliver`. */
export function slowTemplate(text) {
  const { promise, resolve } = Promise.withResolvers();
  return { promise, deliver: () => resolve(text) };
}

export const decorate = (module, name, change) =>
  module.decorator(`${name}Directive`, ['$delegate', (definitions) => (change(definitions), definitions)]);
