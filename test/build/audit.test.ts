import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { Spec, Validation } from '@cyclonedx/cyclonedx-library';
import { describe, expect, test } from 'vitest';
import { ADVISORIES } from '../../scripts/advisories.mjs';
import { manifest } from '../../scripts/pack-files.mjs';

const at = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), 'utf8');
const sbom = JSON.parse(read('dist/sbom.cdx.json'));
const vex = JSON.parse(read('dist/vex.cdx.json'));

describe.each(Object.entries({ sbom, vex }))('%s.cdx.json', (_, document) => {
  const validate = (value) => new Validation.JsonStrictValidator(Spec.Version.v1dot6).validate(JSON.stringify(value));

  test('fits the schema of CycloneDX 1.6', async () => {
    expect(await validate(document)).toBeNull();
    expect(await validate({ ...document, components: [{ name: 'without a type' }] })).not.toBeNull();
  });

  test('refers only to components that it names, once each', () => {
    const named = [document.metadata.component, ...document.components].map((each) => each['bom-ref']);
    const used = [
      ...(document.dependencies ?? []).flatMap(({ ref, dependsOn }) => [ref, ...dependsOn]),
      ...(document.vulnerabilities ?? []).flatMap(({ affects }) => affects.map(({ ref }) => ref)),
    ];
    expect(named).toEqual([...new Set(named)]);
    expect(named).toEqual(expect.arrayContaining(used));
    expect(used).toContain(`pkg:npm/gradian@${manifest.version}`);
  });
});

test('the SBOM has the hash of every script', () => {
  const scripts = readdirSync(at('dist'), { recursive: true }).filter((path) => path.endsWith('.js'));
  const hashOf = (path) =>
    createHash('sha256')
      .update(readFileSync(at(`dist/${path}`)))
      .digest('hex');
  const listed = sbom.components.filter(({ type }) => type === 'file');
  expect(Object.fromEntries(listed.map(({ name, hashes }) => [name, hashes[0].content]))).toEqual(
    Object.fromEntries(scripts.map((path) => [path, hashOf(path)])),
  );
});

test("the SBOM names the command's dependencies, and Babel's helpers in the classic core", () => {
  const versions = Object.fromEntries(sbom.components.map(({ name, version }) => [name, version]));
  expect(versions).toMatchObject(manifest.dependencies);
  const inlinedIn = (script) => sbom.dependencies.find(({ ref }) => ref === script).dependsOn;
  expect(inlinedIn('angular.min.js')).toEqual([`pkg:npm/%40babel/helpers@${versions['@babel/helpers']}`]);
  expect(inlinedIn('modern/angular.min.js')).toEqual([]);
});

test('the VEX file and the manual each cover every advisory', () => {
  const ids = ADVISORIES.map(({ id }) => id);
  expect(vex.vulnerabilities.map(({ id }) => id)).toEqual(ids);
  const rows = [...read('docs/audits.md').matchAll(/^\| ((?:CVE|GHSA)-\S+) /gm)];
  expect(rows.map(([, id]) => id)).toEqual(ids);
});
