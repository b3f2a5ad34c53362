import legacy from '@dist/angular-legacy?raw';
import mocks from '@dist/angular-mocks?raw';
import core from '@dist/angular?raw';
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import manual from '../../../../docs/legacy-features.md?raw';
// oxlint-disable-next-line import/default -- the linter does not know that ?raw gives the text
import types from '../../../../types/legacy.d.ts?raw';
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

describe('the list of features', () => {
  const rows = [...manual.matchAll(/^\| `(\w+)`.*\| (1\.[\d.]+)(?: to (1\.[\d.]+))? +\|$/gm)];

  it('is the same in the types and in the manual', () => {
    let known;
    configure((provider) =>
      expect(() => provider.enable('')).toThrow(expect.toSatisfy((error) => (known = error.message))),
    );
    const names = known.split(': ').at(-1).match(/\w+/g);
    expect(types.match(/(?<=\| ')\w+/g)).toEqual([...names].sort());
    // The first eight are the removed API, which has a table of its own.
    expect(rows.map(([, name]) => name)).toEqual(names.slice(8));
  });

  it.each(['1.2.0', '1.3.0', '1.3.18', '1.3.20', '1.4.0', '1.5.11', '1.6.10', '1.7.9', '1.8.0'])(
    'is as the manual says for %s',
    (release) => {
      const order = (text, patch) => text.split('.')[1] * 100 + Number(text.split('.')[2] ?? patch);
      const { isEnabled } = configure((provider) => provider.emulate(release)).get('$legacy');
      const listed = rows.filter(
        ([, , first, last = first]) => order(first, 0) <= order(release) && order(release) <= order(last, 99),
      );
      expect(rows.map(([, name]) => name).filter(isEnabled)).toEqual(listed.map(([, name]) => name));
    },
  );
});

it.each([
  ['1.4', undefined],
  ['1.5', false],
  ['1.7', undefined],
])('offers the switch of $touchProvider for %s: %s', (release, expected) => {
  const read = [
    '$injector',
    (providers) =>
      void (initial = providers.has('$touchProvider')
        ? providers.get('$touchProvider').ngClickOverrideEnabled()
        : undefined),
  ];
  let initial;
  openPage({ 'data-emulate': release }).angular.injector(['ng', read]);
  expect(initial).toBe(expected);
});

it('turns taps on through $touchProvider', () => {
  const turnOn = ['$touchProvider', (provider) => void provider.ngClickOverrideEnabled(true)];
  const injector = openPage({ 'data-emulate': '1.6' }).angular.injector(['ng', turnOn]);
  expect([injector.get('$legacy').isEnabled('tapClicks'), injector.get('$touch').ngClickOverrideEnabled()]).toEqual([
    true,
    true,
  ]);
});

it('gives a page with data-emulate the case helpers before any app starts', () => {
  expect(['1.6', '1.7'].map((release) => typeof openPage({ 'data-emulate': release }).angular.lowercase)).toEqual([
    'function',
    'undefined',
  ]);
});
