// The generated files of each package, as objects from path to content.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const folders = readdirSync(join(root, 'src/modules'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
/** The inspector is a script only: it has no module to name, and so no entries or package of its own. */
export const companions = folders.filter((name) => name !== 'inspector');
export const scriptNames = ['angular', ...folders.map((name) => `angular-${name}`)];

/** `message-format` defines `ngMessageFormat`. */
const moduleNameOf = (name) =>
  name === 'mocks' ? 'ngMock' : `ng-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const lines = (...all) => `${all.join('\n')}\n`;

/** One script from dist/: classic and modern, readable and minified, with source maps. */
function built(name) {
  const endings = ['.js', '.js.map', '.min.js', '.min.js.map'];
  const paths = endings.flatMap((ending) => [name + ending, `modern/${name}${ending}`]);
  return Object.fromEntries(paths.map((path) => [path, fromDist(path)]));
}

function fromDist(path) {
  if (!existsSync(join(root, 'dist', path))) throw new Error(`dist/${path} is missing. Run npm run build.`);
  return readFileSync(join(root, 'dist', path));
}

const requireEntry = (name, moduleName = moduleNameOf(name)) =>
  lines(`require('./angular-${name}.js');`, `module.exports = '${moduleName}';`);
const declareName = (name) => `declare const name: '${moduleNameOf(name)}';`;

/** Under Node with jsdom, `window` need not be the global object, where the companions look for `angular`. */
const SHARE = 'globalThis.angular = window.angular';

/** `index.js`, `route.js` and their like, beside the scripts that they load, for tools that do not read `exports`. */
function commonJsEntries(folder, types) {
  const files = { [`${folder}index.js`]: lines("require('./angular.js');", `module.exports = ${SHARE};`) };
  for (const name of companions) {
    files[`${folder}${name}.js`] = lines("require('./index.js');") + requireEntry(name);
    files[`${folder}${name}.d.ts`] = lines(`import '${types}';`, declareName(name), 'export = name;');
  }
  return files;
}

/** The same as ES modules. `scripts` and `types` are relative to `folder`. */
function moduleEntries(folder, scripts, types) {
  const files = {
    [`${folder}index.mjs`]: lines(`import '${scripts}angular.js';`, `export default (${SHARE});`),
    [`${folder}index.d.mts`]: lines(`import angular = require('${types}');`, 'export default angular;'),
  };
  for (const name of companions) {
    files[`${folder}${name}.mjs`] = lines(
      "import './index.mjs';",
      `import '${scripts}angular-${name}.js';`,
      `export default '${moduleNameOf(name)}';`,
    );
    files[`${folder}${name}.d.mts`] = lines(`import '${types}';`, declareName(name), 'export default name;');
  }
  return files;
}

export function mainFiles() {
  return Object.assign(
    Object.fromEntries(['angular-csp.css', 'sbom.cdx.json', 'vex.cdx.json'].map((path) => [path, fromDist(path)])),
    ...scriptNames.map(built),
    // The bare name stays CommonJS, so that `import * as angular` is the live object, with `angular.mock` on it.
    commonJsEntries('', './types/index.js'),
    commonJsEntries('modern/', '../types/index.js'),
    { 'modern/index.d.ts': lines("import angular = require('../types/index.js');", 'export = angular;') },
    moduleEntries('esm/', '../modern/', '../types/index.js'),
    // `exports` leads imports here. Libraries require the classic core, and a bundle must not get a second one.
    moduleEntries('esm/classic/', '../../', '../../types/index.js'),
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
