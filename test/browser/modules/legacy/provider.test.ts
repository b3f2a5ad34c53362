import legacy from '@dist/angular-legacy?raw';
import mocks from '@dist/angular-mocks?raw';
import core from '@dist/angular?raw';
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import { runInFrame } from '../../../support/frame.ts';

/** A page that loads ngLegacy through a script tag. */
function openPage(attributes = {}) {
  const page = runInFrame([core]);
  onTestFinished(() => page.frameElement.remove());
  const script = Object.assign(page.document.createElement('script'), { text: legacy });
  for (const [name, value] of Object.entries(attributes)) script.setAttribute(name, value);
  page.document.body.append(script);
  page.eval(mocks);
  page.console.warn = vi.fn();
  return page;
}

function configure(block, page = openPage()) {
  const config = ['$legacyProvider', (provider) => void block(provider)];
  return page.angular.injector(['ng', 'ngMock', 'ngLegacy', config], true);
}
const hashOf = (injector) => injector.get('$location').path('/a').absUrl().split('#')[1];
const callSuccess = (injector) => injector.get('$http').get('/a').success(angular.noop);

describe('emulate', () => {
  it.each([
    ['1.2', true],
    ['1.5.11', true],
    ['1.6.0', false],
    ['1.8', false],
  ])('follows the releases of a feature, for %s', (release, expected) => {
    const injector = configure((provider) => provider.emulate(release));
    expect(injector.get('$legacy').isEnabled('httpCallbacks')).toBe(expected);
  });

  it.each(['1.1', '1.9', '2', 1.4, undefined])('refuses the release %s', (release) => {
    expect(() => configure((provider) => provider.emulate(release))).toThrow('[$legacy:version]');
  });

  it('keeps only the last release that it was given', () => {
    expect(hashOf(configure((provider) => provider.emulate('1.4').emulate('1.6')))).toBe('!/a');
  });

  it('gives way to a choice by name, before it or after it', () => {
    expect(hashOf(configure((provider) => provider.emulate('1.4').disable('emptyHashPrefix')))).toBe('!/a');
    expect(hashOf(configure((provider) => provider.disable('emptyHashPrefix').emulate('1.4')))).toBe('!/a');
    expect(hashOf(configure((provider) => provider.enable('emptyHashPrefix').emulate('1.7')))).toBe('/a');
  });

  it('turns off only the feature that is named', () => {
    const injector = configure((provider) => provider.emulate('1.4').disable('httpCallbacks', 'cookieStore'));
    expect(injector.get('$http').get('/a').success).toBeUndefined();
    expect(() => injector.get('$cookieStore')).toThrow('[$injector:unpr]');
    expect(hashOf(injector)).toBe('/a');
    expect(() => configure((provider) => provider.disable('nope'))).toThrow('[$legacy:unknown]');
  });
});

describe('what the app relied on', () => {
  it('is listed, and announced once by the readable build', () => {
    const page = openPage();
    const injector = configure((provider) => provider.emulate('1.5'), page);
    injector.get('$http').get('/a');
    expect(injector.get('$legacy').used()).toEqual([]);
    callSuccess(injector);
    callSuccess(injector);
    expect(injector.get('$legacy').used()).toEqual(['httpCallbacks']);
    const notice = expect.stringMatching(/^\[gradian\] .*'httpCallbacks'.*Use \.then/);
    expect(page.console.warn.mock.calls).toEqual(inject('minified') ? [] : [[notice]]);
  });

  it('is not announced to an app that named the feature', () => {
    const page = openPage();
    const injector = configure((provider) => provider.version('1.5'), page);
    callSuccess(injector);
    expect(injector.get('$legacy').used()).toEqual(['httpCallbacks']);
    expect(page.console.warn).not.toHaveBeenCalled();
  });
});

describe('data-emulate', () => {
  it('applies to an app that does not require the module', () => {
    expect(hashOf(openPage({ 'data-emulate': '1.4' }).angular.injector(['ng', 'ngMock'], true))).toBe('/a');
    expect(hashOf(openPage().angular.injector(['ng', 'ngMock'], true))).toBe('!/a');
  });

  it('shares its provider with an app that does', () => {
    const injector = configure((provider) => provider.disable('emptyHashPrefix'), openPage({ 'data-emulate': '1.4' }));
    expect(hashOf(injector)).toBe('!/a');
    expect(injector.get('$legacy').isEnabled('httpCallbacks')).toBe(true);
  });

  it('reports a value that is no release', () => {
    expect(() => openPage({ 'data-emulate': '' }).angular.injector(['ng'])).toThrow('[$legacy:version]');
  });
});
