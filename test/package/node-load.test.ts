import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { companions } from '../../scripts/pack-files.mjs';
import { checkout, run } from './support/shell.ts';

const { switched } = inject('installed');

it.each(['angular', 'angular/angular.min'])('%s runs under Node with four globals from jsdom', async (core) => {
  const script = `
    const { window } = new (require(${JSON.stringify(join(checkout, 'node_modules/jsdom'))}).JSDOM)(
      '<div ng-view></div>', { url: 'http://localhost/' });
    for (const name of ['window', 'document', 'navigator', 'Node']) {
      Object.defineProperty(globalThis, name, { value: window[name], configurable: true, writable: true });
    }
    require('${core}');
    globalThis.angular = window.angular;
    for (const name of ${JSON.stringify(companions)}) require('angular/angular-' + name);
    require('./shop/shop.js');
    angular.bootstrap(document.body, ['shop']);
    document.querySelector('button').click();
    console.log(document.querySelector('p').textContent);
    window.close();`;
  expect((await run(switched, ['node', '--eval', script])).trim()).toBe('1 in the cart, on gradian');
});
