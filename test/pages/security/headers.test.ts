import { expect, test } from 'vitest';
import { open, routedPage, serveFiles } from '../../support/pages.ts';

test('a header holds text, and a line break in one sends nothing', async () => {
  const { origin, requests } = await serveFiles({ '/': routedPage('') });
  const page = await open(origin);
  const send = (value) =>
    page.evaluate((note) => {
      const http = angular.element(document.body).injector().get('$http');
      const sending = http.get('/note', { headers: { 'X-Note': note } });
      return new Promise((done) =>
        sending.then(
          () => done('sent'),
          () => done('refused'),
        ),
      );
    }, value);
  expect([await send('a; b: c'), await send('a\r\nX-Added: b')]).toEqual(['sent', 'refused']);
  expect(requests.filter(({ url }) => url === '/note').map(({ headers }) => headers['x-note'])).toEqual(['a; b: c']);
});
