import ourCore from '@dist/angular?raw';
import ourAnimate from '@dist/angular-animate?raw';
import ourAria from '@dist/angular-aria?raw';
import ourCookies from '@dist/angular-cookies?raw';
import ourMessageFormat from '@dist/angular-message-format?raw';
import ourMessages from '@dist/angular-messages?raw';
import ourMocks from '@dist/angular-mocks?raw';
import ourParseExt from '@dist/angular-parse-ext?raw';
import ourResource from '@dist/angular-resource?raw';
import ourRoute from '@dist/angular-route?raw';
import ourSanitize from '@dist/angular-sanitize?raw';
import ourTouch from '@dist/angular-touch?raw';
import animate from 'angular-animate/angular-animate.min.js?raw';
import aria from 'angular-aria/angular-aria.min.js?raw';
import cookies from 'angular-cookies/angular-cookies.min.js?raw';
import messageFormat from 'angular-message-format/angular-message-format.min.js?raw';
import messages from 'angular-messages/angular-messages.min.js?raw';
import mocks from 'angular-mocks/angular-mocks.js?raw';
import parseExt from 'angular-parse-ext/angular-parse-ext.min.js?raw';
import resource from 'angular-resource/angular-resource.min.js?raw';
import route from 'angular-route/angular-route.min.js?raw';
import sanitize from 'angular-sanitize/angular-sanitize.min.js?raw';
import touch from 'angular-touch/angular-touch.min.js?raw';
import core from 'angular/angular.min.js?raw';
import lodash from 'lodash/lodash.min.js?raw';
import { runInFrame } from '../../../support/frame.ts';

export const GRADIAN = [
  ourCore,
  ourAnimate,
  ourAria,
  ourCookies,
  ourMessageFormat,
  ourMessages,
  ourMocks,
  ourParseExt,
  ourResource,
  ourRoute,
  ourSanitize,
  ourTouch,
];
export const REFERENCE = [
  core,
  animate,
  aria,
  cookies,
  messageFormat,
  messages,
  mocks,
  parseExt,
  resource,
  route,
  sanitize,
  touch,
];

/** ngMock offers `module` and `inject` only under a test runner. */
const RUNNER = 'window.mocha = {}; window.beforeEach = window.afterEach = () => {};';

/** A frame that has run these scripts, and lodash. */
export function loadPage(scripts) {
  const page = runInFrame([]);
  // Gives the frame its parent's address, since $location can do nothing with about:blank.
  page.document.open();
  page.document.write('<!doctype html><body>');
  page.document.close();
  for (const source of [RUNNER, lodash, ...scripts]) page.eval(source);
  return page;
}
