// npm packs the checkout itself for `npm pack` and for an install from a git URL. Its `prepare` step runs this first,
// to put the generated files at the root, where apps look for them. `--clean` takes them away again.
import { execSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { mainFiles, root, writeFiles } from './pack-files.mjs';

const { npm_command: command, npm_config_local_prefix: project } = process.env;
// `prepare` also runs when npm installs the checkout's own dependencies, and then nothing is being packed.
const isOwnInstall = project && realpathSync(project) === root && command !== 'pack' && command !== 'publish';

if (process.argv.includes('--clean')) {
  for (const path of Object.keys(mainFiles())) rmSync(join(root, path.split('/')[0]), { force: true, recursive: true });
} else if (!isOwnInstall) {
  execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });
  writeFiles(root, mainFiles());
}
