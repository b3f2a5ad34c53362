// Writes dist/sbom.cdx.json and dist/vex.cdx.json, in CycloneDX 1.6, from the built scripts and advisories.mjs.
// They hold no date, so the same source gives the same files.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADVISORIES } from './advisories.mjs';
import { companions, manifest, root, scriptNames, toJson, writeFiles } from './pack-files.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const purlOf = (name, version = manifest.version) => `pkg:npm/${name.replace('@', '%40')}@${version}`;

function library({ name, version, license }, details) {
  const purl = purlOf(name, version);
  return { type: 'library', 'bom-ref': purl, name, version, purl, licenses: [{ expression: license }], ...details };
}

const installed = (name, details) => library(JSON.parse(read(`node_modules/${name}/package.json`)), details);

/** The packages that have code inside a script: those in its source map, and any helpers that Babel put at its top. */
function inlinedIn(path) {
  const { sources } = JSON.parse(read(`dist/${path}.map`));
  const names = sources.flatMap((source) => {
    const [, inside] = source.split('node_modules/');
    return inside ? [inside.split('/', inside.startsWith('@') ? 2 : 1).join('/')] : [];
  });
  if (/^ {2}function _/m.test(read(`dist/${path.replace('.min', '')}`))) names.push('@babel/helpers');
  return [...new Set(names)];
}

const scripts = scriptNames
  .flatMap((name) => [`${name}.js`, `${name}.min.js`, `modern/${name}.js`, `modern/${name}.min.js`])
  .map((path) => ({ path, inlined: inlinedIn(path) }));
const inlined = [...new Set(scripts.flatMap((script) => script.inlined))];
const refOf = (name) => installed(name)['bom-ref'];

const gradian = library(manifest, { type: 'framework', description: manifest.description });
const bom = (rest) => ({
  bomFormat: 'CycloneDX',
  specVersion: '1.6',
  version: 1,
  metadata: { component: gradian },
  ...rest,
});

const sbom = bom({
  components: [
    ...scripts.map(({ path }) => ({
      type: 'file',
      'bom-ref': path,
      name: path,
      hashes: [
        {
          alg: 'SHA-256',
          content: createHash('sha256')
            .update(read(`dist/${path}`))
            .digest('hex'),
        },
      ],
    })),
    ...inlined.map((name) => installed(name, { description: 'Inlined in the scripts that depend on it' })),
    ...Object.keys(manifest.dependencies).map((name) =>
      installed(name, { description: 'Used by the gradian command, and never sent to a browser' }),
    ),
  ],
  dependencies: [
    {
      ref: gradian.purl,
      dependsOn: [...scripts.map(({ path }) => path), ...Object.keys(manifest.dependencies).map(refOf)],
    },
    ...scripts.map((script) => ({ ref: script.path, dependsOn: script.inlined.map(refOf) })),
  ],
  // What these packages need in turn is settled by the app's own lock file.
  compositions: [{ aggregate: 'incomplete', dependencies: Object.keys(manifest.dependencies).map(refOf) }],
});

/** A scanner may know Gradian by its own names, or by those that it is installed under. */
const namesFor = (companion) =>
  ['gradian', 'angular'].flatMap((name) => (companion ? [name, `${name}-${companion}`] : name));
const sourceOf = (id) =>
  id.startsWith('CVE')
    ? { name: 'NVD', url: `https://nvd.nist.gov/vuln/detail/${id}` }
    : { name: 'GitHub Advisories', url: `https://github.com/advisories/${id}` };

const vex = bom({
  components: [...new Set(companions.flatMap(namesFor))]
    .filter((name) => name !== manifest.name)
    .map((name) => library({ ...manifest, name })),
  vulnerabilities: ADVISORIES.map(({ id, alias, companion, fault, answer, justification = 'code_not_present' }) => ({
    id,
    source: sourceOf(id),
    references: alias && [{ id: alias, source: sourceOf(alias) }],
    description: `In AngularJS: ${fault}.`,
    analysis: { state: 'not_affected', justification, detail: `Gradian is written anew. ${answer}` },
    affects: namesFor(companion).map((name) => ({ ref: purlOf(name) })),
  })),
});

writeFiles(join(root, 'dist'), { 'sbom.cdx.json': toJson(sbom), 'vex.cdx.json': toJson(vex) });
