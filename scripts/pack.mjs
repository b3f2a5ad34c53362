// Writes the tarballs of Gradian and of each companion, from dist/. Usage: node scripts/pack.mjs [folder]
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { companionFiles, companions, mainFiles, manifest, root, toJson, writeFiles } from './pack-files.mjs';

const destination = resolve(process.argv[2] ?? join(root, 'dist'));
const staging = mkdtempSync(join(tmpdir(), 'gradian-pack-'));

try {
  const { scripts: _scripts, devDependencies: _tools, ...shipped } = manifest;
  const main = join(staging, 'gradian');
  for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(main, path), { recursive: true });
  }
  writeFiles(main, { ...mainFiles(), 'package.json': toJson(shipped) });
  for (const name of companions) writeFiles(join(staging, name), companionFiles(name));

  mkdirSync(destination, { recursive: true });
  const folders = ['gradian', ...companions].map((name) => `./${name}`);
  const packed = execSync(`npm pack --loglevel=error ${folders.join(' ')}`, { cwd: staging, encoding: 'utf8' });
  for (const tarball of packed.trim().split(/\s+/)) {
    cpSync(join(staging, tarball), join(destination, tarball));
    console.log(join(destination, tarball));
  }
} finally {
  rmSync(staging, { recursive: true });
}
