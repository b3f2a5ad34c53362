// Keeps the last result of each slow step of the build, in node_modules/.cache/.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';

const at = (path) => new URL(path, import.meta.url);
const folder = at('../node_modules/.cache/gradian/');
const hash = (parts) => parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');

/** Besides its input, a step depends on our settings and on the tools' versions. */
const recipe = ['bundle.mjs', '../package-lock.json', ...readdirSync(at('lowering')).map((name) => `lowering/${name}`)];
const recipeHash = hash(recipe.map((path) => readFileSync(at(path))));

export async function remembered(step, input, compute) {
  const file = new URL(`${step.replaceAll('/', '-')}.json`, folder);
  const key = hash([recipeHash, input]);
  const last = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
  if (last.key === key) return last.result;

  const result = await compute();
  mkdirSync(folder, { recursive: true });
  // In one move, so that a build that is stopped leaves no half of a file.
  const draft = new URL(`${process.pid}.tmp`, folder);
  writeFileSync(draft, JSON.stringify({ key, result }));
  renameSync(draft, file);
  return result;
}
