import { expect, it } from 'vitest';
import { verdicts } from './support.ts';

const running = (body) => ({ js: `app.run(['$sce', '$compile', function (sce, compile) { ${body} }]);` });

it.each([
  ['sce.trustAsHtml(text)', 'trusted-value'],
  ["sce.trustAs('url', '/a/' + id)", 'trusted-value'],
  ['return sce.trustAsHtml', 'trusted-value'],
  ["compile('<p>' + text + '</p>')", 'compiled-string'],
  ['var node = angular.element(`<p>${text}</p>`); compile(node)', 'compiled-string'],
  ["var html = '<p>'; html += text; compile(html)", 'compiled-string'],
])('warns of %s', async (body, rule) => {
  expect(await verdicts(running(body))).toEqual([`warning ${rule}`]);
});

it.each([
  "var icon = '<i>'; sce.trustAsHtml(icon + '</i>')",
  "sce.trustAsHtml(isOn ? '<b>' : '<i>')",
  'sce.trustAsHtml($sanitize(text))',
  "compile('<p>' + '</p>')",
  'compile(element.contents())',
])('accepts %s', async (body) => {
  expect(await verdicts(running(body))).toEqual([]);
});
