import fc from 'fast-check';
import { oneOf, same, sameForAll, some } from '../../support/twins.ts';

same('$location treats odd arguments alike', ({ probe, start }) => {
  const location = start().get('$location');
  probe(
    () => [
      location.path(null).url(),
      location.path(5).url(),
      location.path('').url(),
      location.hash(null).url(),
      location.hash(0).url(),
      location.url('?a').url(),
      location.url('#b').url(),
      location.url('').url(),
    ],
    () => location.url(null).url(),
    () =>
      location
        .url('a?b=1')
        .search('b', undefined)
        .search('c', [1, true, null])
        .search('d', {})
        .search('e', false)
        .url(),
    () => location.search(undefined),
    () => location.search(null),
    () => location.search({ a: [], b: '', c: new Date(0).getTime() }).url(),
    () => ((location.search().z = 1), location.path('/b').url()),
    () => location.url('http://other.test/a').url(),
    () => [location.port(), location.host(), location.protocol(), location.state()],
  );
});

same('links are taken over, or left to the browser, alike', ({ note, start }) => {
  for (const html5 of [true, false]) {
    const links = [
      'href=""',
      '',
      'href="#"',
      'href="#a"',
      'href="#!/a"',
      'href="#/a"',
      'href="a?b#c"',
      'href="?b"',
      'href="/shop"',
      'href="/other"',
      'href="a" target=""',
      'href="a" target="_self"',
      'href="//else.test/shop/a"',
      'href="tel:1"',
    ];
    const base = Object.assign(document.head.appendChild(document.createElement('base')), {
      href: 'http://app.test/shop/',
    });
    const { root, get } = start(links.map((link) => `<a ${link}><b></b></a>`).join(''), (module) =>
      module.config(($locationProvider) => void $locationProvider.html5Mode(html5)).run(($location) => $location),
    );
    // The click ends here, so the frame never goes anywhere.
    const stay = (event) => (
      note(event.target.parentNode, event.defaultPrevented, get('$location').url()),
      event.preventDefault()
    );
    document.addEventListener('click', stay);
    for (const label of root.querySelectorAll('b')) label.click();
    document.removeEventListener('click', stay);
    base.remove();
  }
});

same('the first address may be anything', ({ note, start }) => {
  for (const mode of ['!', '', 'html5']) {
    for (const rest of [
      '',
      '#',
      '#!',
      '#/',
      '#a',
      '#/a',
      '#!a',
      '#!/',
      '#?a=1',
      '#!?a',
      '##a',
      '?a=1#!/b',
      'index.html#!/a',
      '#access_token=a/b&c',
      '#!/C:/a',
      '#!/a//b/',
      '#!/a/../b',
      '#!/a?b=%E0&c',
      '#!/a?b=1;c&=d&e=f=g',
      '#!#a',
      '#!/http://a.b/c',
      '#!http://a.b/c',
      '#a:b',
    ]) {
      const { get, scope } = start(
        '',
        (module) =>
          module.config(
            ($locationProvider) =>
              void (mode === 'html5' ? $locationProvider.html5Mode(true) : $locationProvider.hashPrefix(mode)),
          ),
        `http://app.test/shop/${rest}`,
      );
      const location = get('$location');
      scope.$digest();
      note(mode + ' ' + rest, location.absUrl(), location.path(), location.search(), location.hash());
    }
  }
});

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
