import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../../package/support/shell.ts';
import { ROOT, expectProblems, expectText, open, serve } from '../../support/pages.ts';
import { COMMAND, CORE, companion, coreAs, makeFolder, startCommand, tag, tryFiles } from './support.ts';

const OLD_APP = `angular.module('shop', []).run(['$http', '$rootScope', (http, root) =>
  http.get('word.txt').success((word) => (root.word = word))]);`;
const OLD_PAGE = '<body ng-app="shop">{{word}}';
const RELIES = "The app relies on 'httpCallbacks'";

/** Resolves once the command has taken a message like this from the page. */
const told = (page, pattern) => page.waitForResponse((reply) => pattern.test(reply.request().postData() ?? ''));

it('counts the errors, most frequent first', async () => {
  const { address, stop } = await tryFiles({ 'index.html': tag('ng.js'), 'ng.js': CORE });
  const page = await open(address);
  const counted = told(page, /"repeats":2/);
  await page.evaluate("for (const text of ['Rare', 'Common', 'Common', 'Common']) console.error(new Error(text))");
  await counted;
  await expectProblems(page, 'Rare', 'Common', 'Common', 'Common');
  const { code, verdict } = await stop();
  expect(verdict).toMatch(/swapped {2}ng.js: angular 1.8.3\nerrors {3}3 x Error: Common\n {9}1 x Error: Rare\nswitch/);
  expect(code).toBe(0);
});

it('claims nothing for an app that was not opened', async () => {
  const { verdict } = await (await tryFiles({ 'index.html': tag('ng.js'), 'ng.js': coreAs('1.4.8') })).stop();
  expect(verdict).toContain('No page was opened');
  expect(verdict).not.toContain('relied');
});

it('names the legacy features used, and its lines switch the app', async () => {
  const core = tag("it's lib/angular.min.js");
  const folder = makeFolder({
    'index.html': core + tag('app.js') + OLD_PAGE,
    "it's lib/angular.min.js": coreAs('1.4.8'),
    'app.js': OLD_APP,
    'word.txt': 'Tea',
  });
  const { address, stop } = await startCommand(COMMAND, folder);
  let reported;
  const page = await open(address, { prepare: (opened) => void (reported = told(opened, /"legacy".*httpCallbacks/)) });
  await reported;
  await expectProblems(page, RELIES);
  const { verdict } = await stop();
  expect(verdict).toMatch(/legacy {3}The app relied on: .*httpCallbacks/);

  await run(folder, ['sh', '-ec', verdict.match(/cp .*/g).join('\n')]);
  writeFileSync(join(folder, 'index.html'), core + /<script.*/.exec(verdict)[0] + tag('app.js') + OLD_PAGE);
  const switched = await open(await serve(folder));
  await expectText(switched, 'Tea');
  expect(await switched.evaluate('angular.version.codeName')).toBe('gradian');
});

it('gives lines that switch a joined file', async () => {
  const files = { 'index.html': tag('all.js') + OLD_PAGE, 'all.js': coreAs('1.4.8') + OLD_APP, 'word.txt': 'Tea' };
  const { verdict } = await (await tryFiles(files)).stop();
  const parts = verdict
    .split('\n')
    .filter((line) => line.includes(ROOT))
    .map((path) => readFileSync(path.trim()));
  const index = tag('all.js', /data-emulate.*/.exec(verdict)[0]) + OLD_PAGE;
  const switched = makeFolder({ ...files, 'index.html': index, 'all.js': [...parts, OLD_APP].join('\n') });
  const page = await open(await serve(switched));
  await expectText(page, 'Tea');
  await expectProblems(page, RELIES);
});

it('gives a bundled app the packages to install', async () => {
  const modules = [coreAs('1.5.11'), companion('route')].map((code) => `define(function () {${code}\n});`);
  const { verdict } = await (await tryFiles({ 'index.html': tag('main.js'), 'main.js': modules.join('') })).stop();
  expect(verdict).toMatch(
    /npm install angular@file:vendor\/gradian-[\d.]+tgz angular-route@file:vendor\/gradian-route-/,
  );
  expect(verdict).toMatch(/require\('angular\/legacy'\).*emulate\('1\.5\.11'\)/);
  expect(verdict).not.toContain('cp ');
});

it('never says to copy over a page that has AngularJS inside it', async () => {
  const { verdict } = await (await tryFiles({ 'index.html': `<script>${CORE}</script>` })).stop();
  expect(verdict).toContain('index.html: angular 1.8.3');
  expect(verdict).not.toContain('cp ');
});
