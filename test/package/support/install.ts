// Packs Gradian and installs it outside the checkout, once for all the package tests.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { companions, manifest } from '../../../scripts/pack-files.mjs';
import { checkout, install, run, writeTree } from './shell.ts';

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gradian-package-')));
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true });
  const tarballOf = (name) => join(scratch, `${name}-${manifest.version}.tgz`);
  const tarball = tarballOf('gradian');
  /** An app on 1.8.3, switched by installing Gradian under the old names. */
  const switched = join(scratch, 'switched');
  /** An empty project with Gradian under its own name. */
  const fresh = writeTree(join(scratch, 'fresh'), { 'package.json': '{}' });

  try {
    await run(checkout, ['node', 'scripts/pack.mjs', scratch]);
    cpSync(join(checkout, 'test/package/app'), switched, { recursive: true });
    const specs = companions.map((name) => `angular-${name}@${tarballOf(`gradian-${name}`)}`);
    await install(switched, [`angular@${tarball}`, ...specs]);
    await install(fresh, [tarball]);
  } catch (error) {
    cleanUp();
    throw error;
  }
  provide('installed', { scratch, tarball, switched, fresh });
  return cleanUp;
}
