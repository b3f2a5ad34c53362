import { expect } from 'vitest';
import { UNSEEN, anyText, fuzz, soup } from '../../support/fuzz.ts';

const rootElement = ['$provide', (provide) => void provide.value('$rootElement', angular.element('<div>'))];
// The root scope is never digested, so the address bar is left alone.
const $location = angular.injector(['ng', rootElement]).get('$location');

fuzz('$location keeps a key, a value and a hash whole', [anyText, anyText, anyText], (key, value, hash) => {
  const url = $location.url('/a').search(key, value).hash(hash).absUrl();
  $location.url('/other').$$parse(url);
  expect([$location.path(), Object.entries($location.search()), $location.hash()]).toEqual([
    '/a',
    [[key.toWellFormed(), value.toWellFormed()]],
    hash.toWellFormed(),
  ]);
});

fuzz(
  'any typed address is read, and comes to rest',
  [soup('/ // \\ . .. % %2 %2F %2e %25 %E0%A4 %00 ? & = + # ! a é', UNSEEN)],
  (text) => {
    const follow = (href) => {
      expect($location.$$parseLinkUrl(new URL(href, location.href).href, null, true)).toBe(true);
      return $location.absUrl();
    };
    // As in 1.8.3, a reading may uncover one more layer: `%25`, then `%2F`, then dot segments, then leading slashes.
    const settled = follow(follow(follow(follow(`#!${text}`))));
    expect(follow(settled)).toBe(settled);
    return $location.path().includes('a') ? 'with a letter' : 'without';
  },
  { outcomes: ['with a letter', 'without'] },
);
