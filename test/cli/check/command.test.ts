import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RULES } from '../../../src/cli/check/finding.ts';
import { app, findingsIn, makeFolder, places, run } from './support.ts';

const slip = '{{ a | dat }}';

describe('output', () => {
  it('shows the place, the rule and a count, without colour in a pipe', async () => {
    const folder = makeFolder(app({ html: `\t<p>名前 ${slip}</p>` }));
    expect(await run(folder)).toEqual({
      code: 1,
      stderr: '',
      stdout: [
        `${join(folder, 'index.html')}:2:15 error unknown-filter`,
        "  No filter is named 'dat'. Did you mean 'date'?",
        '  2 | <p>名前 {{ a | dat }}</p>',
        '    |                ^^^',
        '',
        '1 error and 0 warnings in 1 script and 1 template.',
      ].join('\n'),
    });
  });

  it('shows the part of a long line that matters', async () => {
    const { stdout } = await run(makeFolder(app({ html: 'x'.repeat(5000) + slip + 'x'.repeat(5000) })));
    const [line, marks] = stdout.split('\n').slice(2);
    expect(line.length).toBeLessThan(120);
    expect(marks.indexOf('^^^')).toBe(line.indexOf('dat'));
  });

  it.each(['text', 'json', 'sarif'])('lets no control character through as %s', async (format) => {
    const folder = makeFolder(app({ 'a\x1B[2J.html': '<p ng-if="a \x1B]0;b\x07 \x9B \u202E">' }));
    const { stdout, code } = await run(folder, '--format', format);
    expect(code).toBe(1);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
  });

  it('says which modules were not found', async () => {
    const parts = { requires: ['ui.router'], head: '<script src="vendor/router.js"></script>' };
    expect((await run(makeFolder(app(parts)))).stdout).toMatch(
      /^Modules not found: ui\.router\.[^]*No problems in 1 script/,
    );
  });

  it('has just the stated fields as JSON', async () => {
    expect(await findingsIn(app({ html: slip }))).toEqual([
      {
        file: 'index.html',
        line: 2,
        column: 8,
        severity: 'error',
        rule: 'unknown-filter',
        message: expect.any(String),
      },
    ]);
  });

  it('is SARIF for code scanning', async () => {
    const { stdout } = await run(makeFolder(app({ 'my views/a.html': `<p ng-cloak>${slip}` })), '--format=sarif');
    const { version, runs } = JSON.parse(stdout);
    const physicalLocation = {
      artifactLocation: { uri: 'my%20views/a.html' },
      region: { startLine: 1, startColumn: 20, endColumn: 23 },
    };
    expect(version).toBe('2.1.0');
    expect(runs[0].results).toMatchObject([
      { ruleId: 'unknown-filter', level: 'error', locations: [{ physicalLocation }] },
    ]);
    expect(runs[0].tool.driver.rules.map(({ id }) => id)).toContain('unknown-filter');
  });
});

describe('the exit code', () => {
  it('is 0 for a warning, unless that is to fail', async () => {
    const folder = makeFolder(app({ js: 'app.run(($sce) => $sce.trustAsHtml(a));' }));
    expect((await run(folder)).code).toBe(0);
    expect((await run(folder, '--fail-on-warnings')).code).toBe(1);
  });

  it.each([
    [[], /Name the folder/],
    [['@/gone'], /There is no folder/],
    [['@/app.js'], /is a file/],
    [['@/empty'], /has no scripts or templates/],
    [['@', 'more'], /one too many/],
    [['@', '--format', 'xml'], /takes text, json or sarif/],
    [['@', '--fix'], /Unknown option '--fix'/],
    [['@', '--update-baseline'], /Name the baseline/],
    [['@', '--baseline', '@/gone.json'], /add --update-baseline/],
    [['@', '--baseline', '@/gone/a.json', '--update-baseline'], /cannot be written/],
  ])('is 2 for %j', async (args, message) => {
    const folder = makeFolder(app({ 'empty/a.txt': '' }));
    const result = await run(...args.map((arg) => arg.replace('@', folder)));
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe('leaving findings out', () => {
  it.each(['old/**', 'old', './old/', '*.tpl.html'])(
    'takes --ignore %s, and still learns from those files',
    async (glob) => {
      const files = app({
        html: `${slip}{{ a | old }}`,
        'old/deep/a.tpl.html': `<p ng-cloak>${slip}`,
        'old/a.js': `app.filter('old', f);`,
      });
      expect(await findingsIn(files, '--ignore', glob)).toMatchObject([{ file: 'index.html' }]);
    },
  );

  it('takes a comment on the line, or above it', async () => {
    const html = [
      `${slip} <!-- gradian-ignore unknown-filter -->`,
      '<!-- gradian-ignore unknown-member, unknown-filter -- the server adds it -->',
      `<p ng-if="a > 1"\n title="${slip}">`,
      `${slip} <!-- gradian-ignore unknown-member -->`,
      slip,
    ].join('\n');
    const js = '// gradian-ignore\napp.run((gone) => {});';
    expect(await places(app({ html, js }))).toEqual(['index.html:6:8', 'index.html:7:8']);
  });

  it('takes a baseline, which outlives moved lines and admits no more of the same', async () => {
    const folder = makeFolder(app({ html: slip }));
    const baseline = ['--baseline', join(folder, 'baseline.json')];
    expect((await run(folder, ...baseline, '--update-baseline')).code).toBe(0);
    expect(JSON.parse(readFileSync(baseline[1], 'utf8')).version).toBe(1);

    writeFileSync(join(folder, 'index.html'), app({ html: `\n\n  ${slip}` })['index.html']);
    expect(await run(folder, ...baseline)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 in the baseline'),
    });
    writeFileSync(join(folder, 'index.html'), app({ html: `${slip}\n${slip}` })['index.html']);
    expect(await run(folder, ...baseline)).toMatchObject({ code: 1, stdout: expect.stringContaining('1 error') });
  });

  it.each([
    ['{ "name": "shop", "version": "1.0.0" }', /is not a baseline/],
    ['{ "version": 2, "findings": [] }', /needs a newer Gradian/],
    ['{ "version": 1, "findings": [null] }', /is not a baseline/],
    ['<<<<<<<', /cannot be read as a baseline/],
  ])('never writes over %s', async (content, message) => {
    const folder = makeFolder(app({ 'a.json': content }));
    const result = await run(folder, '--baseline', join(folder, 'a.json'), '--update-baseline');
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe(content);
  });
});

it('has each rule in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/check.md', import.meta.url), 'utf8');
  const listed = [
    ...manual
      .split('## Rules')[1]
      .split('\n## ')[0]
      .matchAll(/^\| `([a-z-]+)`/gm),
  ].map(([, rule]) => rule);
  expect(listed).toEqual(Object.keys(RULES));
});
