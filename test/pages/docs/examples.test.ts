import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, expectText, open, useServer } from '../../support/pages.ts';

const paths = [
  'README.md',
  ...readdirSync(`${ROOT}docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const examples = paths.flatMap((path) =>
  Array.from(read(path).matchAll(/^```html run\n(.*?)^```/gms), ([, body], index) => ({ path, index, body })),
);

const scripts = [
  'angular',
  ...readdirSync(`${ROOT}src/modules`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'mocks')
    .map(({ name }) => `angular-${name}`),
].map((name) => `<script src="/dist/${name}.js"></script>`);

const addressOf = useServer({
  '/example': (request, response) => {
    const { body } = examples[request.url.split('?')[1]];
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html>${scripts.join('')}<body>${body}`);
  },
});

test.each(examples)('example $index of $path shows what it says', async (example) => {
  const promised = Array.from(example.body.matchAll(/<!-- shows: (.*?) -->/g), ([, text]) => text);
  expect(promised).not.toEqual([]);
  const page = await open(addressOf(`example?${examples.indexOf(example)}`));
  for (const text of promised) await expectText(page, text);
});

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(paths)('the links in %s lead somewhere', (path) => {
  const broken = Array.from(read(path).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
