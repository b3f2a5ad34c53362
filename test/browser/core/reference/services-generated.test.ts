import fc from 'fast-check';
import { oneOf, sameForAll, some } from './twins.ts';

const PIECES = [
  '/',
  '/',
  'a',
  'B',
  '/b',
  '?',
  '#',
  '=',
  '&',
  'x=1',
  '+',
  ' ',
  '%20',
  '%2F',
  '%25',
  '%3F',
  'é',
  '%C3%A9',
  '.',
  '..',
  ';',
  ':',
  '@',
  '!',
  "'",
  '[]',
  '|',
  '\\',
];
const address = some(oneOf(...PIECES), 4).map((pieces) => pieces.join(''));

function navigate({ note, start }, [mode, first, steps]) {
  const page = 'http://app.test/shop/';
  // A browser hands over only addresses that it has normalized.
  const absolute = (text) => new URL(`${page}${mode === 'html5' ? 'p' : '#' + mode + '/p'}${text}`).href;
  const { get, scope, visit } = start(
    '',
    (module) => {
      module.config(
        ($locationProvider) =>
          void (mode === 'html5' ? $locationProvider.html5Mode(true) : $locationProvider.hashPrefix(mode)),
      );
      module.run(($rootScope, _$location_) => {
        for (const name of ['$locationChangeStart', '$locationChangeSuccess'])
          $rootScope.$on(name, (_event, ...urls) => note(name, urls));
      });
    },
    absolute(first),
  );
  const location = get('$location');
  for (const [method, text] of [['absUrl'], ...steps]) {
    if (method === 'visit') visit(absolute(text));
    else location[method](method === 'url' || method === 'path' ? `/q${text}` : text);
    scope.$digest();
    note(method, location.absUrl(), location.url(), location.path(), location.search(), location.hash());
  }
}

sameForAll(
  '$location reads and writes odd addresses alike',
  fc.tuple(
    oneOf('!', '', 'html5'),
    address,
    some(fc.tuple(oneOf('visit', 'url', 'path', 'search', 'hash', 'replace'), address), 3),
  ),
  navigate,
  { numRuns: 300 },
);

function chain({ note, start }, steps) {
  const { get, scope } = start();
  const q = get('$q');
  const deferreds = [q.defer(), q.defer()];
  const promises = [...deferreds.map(({ promise }) => promise), q.resolve('ready')];
  steps.forEach(([action, a, b], step) => {
    const [first, second] = [promises.at(-1 - (a % promises.length)), promises[b % promises.length]];
    const seen = (result) => (value) => (note(step, value), result);
    const fail = () => {
      note(step);
      throw new Error('[test:failed]');
    };
    const made = {
      value: () => first.then(seen(step), null, seen('progress')),
      follow: () => first.then(seen(second)),
      fail: () => first.then(fail),
      catch: () => first.catch(seen(step)),
      finally: () => first.finally(seen(b % 2 ? second : undefined)),
      all: () => q.all(b % 2 ? [first, second, 1] : { first, second }),
      race: () => q.race([first, second]),
      when: () => q.when(first, seen(step)),
      rejected: () => q.reject(step),
      resolve: () => deferreds[a % 2].resolve(a === 0 ? deferreds[1].promise : step),
      reject: () => deferreds[a % 2].reject(step),
      notify: () => deferreds[a % 2].notify(step),
      async: () => scope.$evalAsync(() => note('async', step)),
      digest: () => scope.$digest(),
    }[action]();
    if (made) promises.push(made);
  });
  scope.$digest();
  note(promises.map(({ $$state }) => [$$state.status, $$state.value]));
}

const ACTIONS =
  'value follow fail catch finally all race when rejected resolve resolve reject notify async digest'.split(' ');
sameForAll('$q runs callbacks in the same order', some(fc.tuple(oneOf(...ACTIONS), fc.nat(3), fc.nat(9)), 12), chain, {
  numRuns: 300,
});

const json = fc.jsonValue({ maxDepth: 2 });
sameForAll(
  '$http writes parameters alike',
  fc.dictionary(oneOf('a', 'B', 'c d', '10', '2', '$$x', 'é[]'), json),
  ({ note }, params) => {
    const { get } = (window.idle ??= angular.injector(['ng']));
    note(get('$httpParamSerializer')(params), get('$httpParamSerializerJQLike')(params));
  },
);
