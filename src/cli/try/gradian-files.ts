// Gradian's own scripts: at the root of an installed package, and in dist/ in a checkout.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Problem } from '../problem.ts';

/** @param name Such as `angular-route.min.js`. */
export function pathOfOurFile(name: string): string {
  const file = [`../dist/${name}`, `../${name}`].map((path) => new URL(path, import.meta.url)).find(existsSync);
  if (!file) throw new Problem(`Gradian's ${name} is not built. In the checkout, run: npm run build`);
  return fileURLToPath(file);
}

/**
 * The readable build, which has the development warnings and the long error messages.
 * @param name Such as `angular-route`.
 */
export function readOurScript(name: string): string {
  const code = readFileSync(pathOfOurFile(`${name}.js`), 'utf8');
  // The map is not served beside the app's file, and the code may be put inside a script element.
  return code.replace(/^\/\/# sourceMappingURL=.*/m, '').replace(/<(?=\/?script)/gi, '\\x3c');
}

export const readRelay = (): string => readFileSync(new URL('relay.js', import.meta.url), 'utf8');
