import { expect, it } from 'vitest';
import { startAt } from '../../support/address-bar.ts';

it.each([
  ['', '/report'],
  ['download', '/home'],
  ['download="report.csv"', '/home'],
  ['ng-attr-download="{{undefined}}"', '/report'],
  ['target="_self"', '/home'],
])('a click in <a %s> leaves the app at %s', (attributes, path) => {
  const html = `<a href="http://app.test/report" ${attributes}><b>report</b></a>`;
  const app = startAt('http://app.test/home', (provider) => provider.html5Mode(true), html);
  let isTaken;
  const keepPage = (event) => ((isTaken = event.defaultPrevented), event.preventDefault());
  addEventListener('click', keepPage, { once: true });
  app.find('b').click();
  expect([app.place.path(), isTaken]).toEqual([path, path === '/report']);
});
