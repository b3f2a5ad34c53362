import { expect } from 'vitest';
import { startApp } from './app.ts';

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
