import '@dist/angular-route';
import referenceSource from 'angular-route/angular-route.min.js?raw';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadReference } from '../../../support/frame.ts';

/** Returns a function that adds a route to an idle router, and gives back its entry in the table. */
function routeMaker(library) {
  let provider;
  const configure = (routes, $provide) => {
    provider = routes;
    $provide.value('$location', {});
  };
  const { routes } = library.injector(['ng', 'ngRoute', ['$routeProvider', '$provide', configure]]).get('$route');
  return (path, caseInsensitiveMatch = false) => {
    provider.when(path, { caseInsensitiveMatch });
    return routes[path];
  };
}

const groupsOf = (regexp, address) => JSON.stringify(regexp.exec(address));

test('patterns match as they do in AngularJS 1.8.3, and their regexp has an equivalent source', () => {
  const [ours, theirs] = [angular, loadReference(referenceSource)].map(routeMaker);
  const fixed = ['/', '/a', '-', '.', '/B', '/?', '/a+', '/[ab]', '/[0-9]+', '($)'];
  const parameters = ['/:p', '/:q?', '/:r*', '/:s*?', ':t', ':u?', ':v*'];
  const piece = fc.constantFrom(...fixed, ...parameters);
  const filler = fc.string({ unit: fc.constantFrom('/', 'a', 'b', 'B', '-', '1', '?', '#', '\n'), maxLength: 3 });
  let matches = 0;

  // Each piece is either followed or spoilt, so that addresses come close to their pattern.
  const property = fc.property(
    fc.array(fc.tuple(piece, filler, fc.nat(5)), { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    (parts, ignoresCase) => {
      const path = parts.map(([text]) => text).join('');
      const address = parts.map(([text, fill, luck]) => (luck ? text.replace(/:.*|\[.*|[+?]/, fill) : fill)).join('');
      const [route, reference] = [ours(path, ignoresCase), theirs(path, ignoresCase)];
      const expected = groupsOf(reference.regexp, address);
      if (expected !== 'null') matches++;
      expect(groupsOf(route.regexp, address)).toBe(expected);
      expect(groupsOf(new RegExp(route.regexp), address)).toBe(expected);
      expect(JSON.stringify(route.keys)).toBe(JSON.stringify(reference.keys));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(matches).toBeGreaterThan(1000);
});

test('each alternative must match the whole path', () => {
  const { regexp } = routeMaker(angular)('/home|/start');
  const addresses = ['/home', '/start', '/homework', '/re/start'];
  expect(addresses.filter((address) => regexp.test(address))).toEqual(['/home', '/start']);
});

test.each([
  ['/:a*/:b*/:c*/end', '/'.repeat(200_000)],
  ['/:a-:b-:c.json', `/${'-'.repeat(200_000)}`],
  ['/:a*?/:b?/:c*?/:d?/end', '/x'.repeat(100_000)],
  [`${'/:a?'.repeat(40)}/end`, '/'.repeat(40)],
])('%s turns down a near miss without backtracking', (path, address) => {
  const { regexp } = routeMaker(angular)(path);
  const start = performance.now();
  expect(regexp.test(address)).toBe(false);
  // Quadratic time would take minutes.
  expect(performance.now() - start).toBeLessThan(3000);
});
