import { same } from '../../support/twins.ts';

same('templates come from the cache and the server alike', ({ note, start }) => {
  const { scope, get, set, look, requests } = start(
    '<p ng-include="url" onload="loads = loads + 1" ng-init="a = 1"></p><ng-include src="url"></ng-include>{{loads}}',
  );
  for (const name of ['Requested', 'Loaded', 'Error'])
    scope.$on(`$includeContent${name}`, (_event, url) => note(name, url));
  const cache = get('$templateCache');
  Object.entries({
    empty: '',
    promised: get('$q').when({ status: 200, data: 'p', headers: () => ({}) }),
    reply: [200, 'r', {}, 'OK'],
    json: '{"a": 1}',
    row: '<tr><td>a</td></tr>',
  }).forEach((entry) => cache.put(...entry));
  for (const url of ['empty', 'promised', 'reply', 'json', 'row', '/found', '/lost', '', '/found']) {
    set({ url });
    note(requests.map(({ url, headers }) => [url, headers]));
    requests.splice(0).forEach(({ respond }) => respond(url === '/found' ? 200 : 404, '{{a}}', '', '', 'complete'));
    look();
    note(typeof cache.get(url));
  }
});
