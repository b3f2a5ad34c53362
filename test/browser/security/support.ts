import { expect } from 'vitest';
import { startApp } from '../../support/app.ts';

/** An app with providers set up by `configure`, which takes the providers named in `providers`. */
export const startConfigured = (html, providers, configure, options = {}) =>
  startApp(html, { ...options, setup: (module) => module.config([...providers, configure]) });

/** Allows links and images from one origin only. */
export function allowOnlyGoodHost(compileProvider) {
  compileProvider.aHrefSanitizationTrustedUrlList(/^https:\/\/good\.test\//);
  compileProvider.imgSrcSanitizationTrustedUrlList(/^https:\/\/good\.test\//);
}

/** Links markup in a document where nothing loads or runs, and returns its `#it`, or else its first element. */
export function linkInert(app, html, data = {}) {
  const { body } = document.implementation.createHTMLDocument();
  body.innerHTML = html;
  const scope = Object.assign(app.scope.$new(), data);
  app.get('$compile')(body)(scope);
  scope.$digest();
  return body.querySelector('#it') ?? body.firstElementChild;
}

export function expectErrors(app, code) {
  const errors = app.takeErrors();
  expect(errors).not.toEqual([]);
  for (const error of errors) expect(error).toContain(code);
}

/** The services of an injector whose expressions run as generated code, or as closures. */
export function injectorWith(backEnd, modules = []) {
  const { rules } = angular.$$csp;
  angular.$$csp.rules = { noUnsafeEval: backEnd === 'closures', noInlineStyle: false };
  try {
    const injector = angular.injector(['ng', ...modules]);
    injector.get('$parse');
    return injector;
  } finally {
    angular.$$csp.rules = rules;
  }
}

export const BACK_ENDS = ['generated code', 'closures'];
