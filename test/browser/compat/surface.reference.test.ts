// Builds the same apps on AngularJS 1.8.3 and on Gradian, and compares every object that they can reach.
// With VITE_SURFACE=1 it prints all the differences, the accepted ones too. An arrow leads from 1.8.3 to Gradian.
import { describe, expect, it } from 'vitest';
import { ACCEPTED } from './surface/accepted.ts';
import { compareSurfaces } from './surface/compare.ts';
import { format, nameOf, reconcile } from './surface/listing.ts';
import { GRADIAN, REFERENCE } from './surface/pages.ts';

const SLOW = { timeout: 120_000 };

it("every object has 1.8.3's surface, but for the accepted differences, each of which still occurs", SLOW, () => {
  const { differences, visited } = compareSurfaces(REFERENCE, GRADIAN);
  if (import.meta.env.VITE_SURFACE)
    console.log(`${differences.length} differences in ${visited} objects\n${format(differences)}`);
  const { unlisted, stale } = reconcile(differences, ACCEPTED);
  expect(visited).toBeGreaterThan(1000);
  expect.soft(unlisted.length, `Mend these, or accept them in surface/accepted.ts:\n${format(unlisted)}\n`).toBe(0);
  expect.soft(stale, 'Accepted differences that no longer occur').toEqual([]);
  expect(ACCEPTED.filter(({ reason }) => !reason)).toEqual([]);
});

describe('the comparison', () => {
  function tamper() {
    delete angular.identity;
    angular.added = 1;
    Object.defineProperty(angular, 'noop', { writable: false });
    Object.defineProperty(angular, 'isDate', { enumerable: false });
    Object.setPrototypeOf(angular.version, null);
    angular.module('ng').run(($templateCache) => {
      const { info } = $templateCache;
      $templateCache.info = function () {
        if (this !== $templateCache) throw new TypeError('Not the original');
        return info();
      };
    });
  }

  it('finds in 1.8.3 what has been changed there, and nothing else', SLOW, () => {
    const { differences } = compareSurfaces(REFERENCE, [...REFERENCE, `(${tamper})()`]);
    const standIns = ['angular.copy', 'cloneDeep', 'for-in copy', 'Object.create', 'Proxy'];
    expect(differences.map(nameOf).sort()).toEqual(
      [
        'angular.identity: missing',
        'angular.added: added',
        'angular.noop: read-only',
        'angular.isDate: hidden from for-in',
        'angular.version: prototype',
        // No copy has the member that is now hidden.
        ...standIns.slice(0, 3).map((name) => `angular: ${name}`),
        ...standIns.map((name) => `$templateCache: ${name}`),
      ].sort(),
    );
  });

  it('tells of a difference that is not listed, and of a listed one that is gone', () => {
    const differences = ['$a', 'b'].map((member) => ({ subject: 'rowScope', member, kind: 'missing' }));
    const table = [{ reason: 'An example', differences: ['*Scope.$a: missing', 'rowScope.b: added'] }];
    table.push({ reason: 'One that need not occur', varies: true, differences: ['*: class'] });
    expect(reconcile(differences, table)).toEqual({ unlisted: [differences[1]], stale: ['rowScope.b: added'] });
  });
});
