// The generated files of each package, as objects from path to content.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const companions = readdirSync(join(root, 'src/modules'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/** `message-format` defines `ngMessageFormat`. */
const moduleNameOf = (name) =>
  name === 'mocks' ? 'ngMock' : `ng-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const lines = (...all) => `${all.join('\n')}\n`;

/** One script from dist/: readable and minified, with source maps. */
function built(name) {
  const files = readdirSync(join(root, 'dist')).filter((file) => file.startsWith(`${name}.`));
  if (!files.includes(`${name}.min.js`)) throw new Error(`dist/${name}.min.js is missing. Run npm run build.`);
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(root, 'dist', file))]));
}

const requireEntry = (name, moduleName = moduleNameOf(name)) =>
  lines(`require('./angular-${name}.js');`, `module.exports = '${moduleName}';`);
const declareName = (name) => `declare const name: '${moduleNameOf(name)}';`;

/** `gradian/route` and its like. The CommonJS files are at the root, for tools that do not read `exports`. */
function subpathFiles(name) {
  return {
    ...built(`angular-${name}`),
    [`${name}.js`]: lines("require('./index.js');") + requireEntry(name),
    [`${name}.d.ts`]: lines("import './types/index.js';", declareName(name), 'export = name;'),
    [`esm/${name}.mjs`]: lines(
      "import './index.mjs';",
      `import '../angular-${name}.js';`,
      `export default '${moduleNameOf(name)}';`,
    ),
    [`esm/${name}.d.mts`]: lines("import '../types/index.js';", declareName(name), 'export default name;'),
  };
}

export function mainFiles() {
  // Under Node with jsdom, `window` need not be the global object, where the companions look for `angular`.
  const load = 'globalThis.angular = window.angular';
  return Object.assign(
    {
      ...built('angular'),
      'angular-csp.css': readFileSync(join(root, 'dist/angular-csp.css')),
      // The bare name stays CommonJS, so that `import * as angular` is the live object, with `angular.mock` on it.
      'index.js': lines("require('./angular.js');", `module.exports = ${load};`),
      'esm/index.mjs': lines("import '../angular.js';", `export default (${load});`),
      'esm/index.d.mts': lines("import angular = require('../types/index.js');", 'export default angular;'),
    },
    ...companions.map(subpathFiles),
  );
}

/** What differs from a package with one `index.js`, whose types come from DefinitelyTyped as they always did. */
function particulars(name) {
  if (name === 'extras' || name === 'legacy') {
    return { files: { 'index.d.ts': lines(declareName(name), 'export = name;') } };
  }
  if (name !== 'mocks') return {};
  const entries = ['ngMock', 'ngMockE2E', 'ngAnimateMock'].map((each) => [`${each}.js`, requireEntry(name, each)]);
  // Karma configurations list `require.resolve('angular-mocks')` as a plain script.
  return { main: 'angular-mocks.js', files: Object.fromEntries(entries) };
}

/** The small package that is installed as `angular-route`, say. */
export function companionFiles(name) {
  const { main = 'index.js', files } = particulars(name);
  const { version, license } = manifest;
  const description = `Gradian's ${moduleNameOf(name)} module, to install as angular-${name}`;
  return {
    ...built(`angular-${name}`),
    'index.js': requireEntry(name),
    ...files,
    LICENSE: readFileSync(join(root, 'LICENSE')),
    'package.json': toJson({ name: `gradian-${name}`, version, description, license, type: 'commonjs', main }),
  };
}

export const toJson = (value) => lines(JSON.stringify(value, null, 2));

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
