// Gradian's own scripts: at the root of an installed package, and in dist/ in a checkout.
import { existsSync, readFileSync } from 'node:fs';
import { Problem } from '../problem.ts';

/** The modules that AngularJS shipped as `angular-<name>.js`, and that Gradian replaces. */
export const REPLACED_COMPANIONS = [
  'animate',
  'aria',
  'cookies',
  'message-format',
  'messages',
  'mocks',
  'parse-ext',
  'resource',
  'route',
  'sanitize',
  'touch',
];

/** `message-format` defines `ngMessageFormat`. */
export function moduleNameOf(companion: string) {
  return companion === 'mocks' ? 'ngMock' : `ng-${companion}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

/**
 * The readable build, which has the development warnings and the long error messages.
 * @param name Such as `angular-route`.
 */
export function readOurScript(name: string) {
  const file = [`../dist/${name}.js`, `../${name}.js`].map((path) => new URL(path, import.meta.url)).find(existsSync);
  if (!file) throw new Problem(`Gradian's ${name}.js is not built. In the checkout, run: npm run build`);
  // The map is not served beside the app's file.
  return readFileSync(file, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
}
