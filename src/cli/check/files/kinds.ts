// Tells what a file is, from its path and its text.
import type { Source } from './source.ts';

export type Kind = 'script' | 'markup' | 'foreign';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx|es6)$/i;
const MARKUP =
  /\.(?:x?html?|tpl|tmpl|php|phtml|jspf?|gsp|erb|ejs|cshtml|vbhtml|as[pc]x|master|twig|hbs|handlebars|mustache|j2|jinja2?|njk|liquid|ftl|vm)$/i;
/** Languages that compile to scripts or markup. They are not parsed, but may define any name that occurs in them. */
const FOREIGN = /\.(?:coffee|ls|pug|jade|haml|slim)$/i;

const NAMED_REGISTRATION =
  /\.(?:module|directive|component|factory|service|provider|filter|controller|constant|value)\(\s{0,99}["'][\w$.-]{1,99}["']\s?,/;

export function kindOf(path: string): Kind | undefined {
  if (SCRIPT.test(path)) return /\.d\.[cm]?ts$/.test(path) ? undefined : 'script';
  if (MARKUP.test(path)) return 'markup';
  return FOREIGN.test(path) ? 'foreign' : undefined;
}

/** Others' code, build output and test material teach names, and are not checked. */
export const isInOthersFolder = (path: string): boolean =>
  /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|third[-_]?party|dist|coverage|tests?|specs?|e2e|__tests__|__mocks__)\//i.test(
    path,
  );

function isMinified(path: string, text: string): boolean {
  if (/[.-]min\.js$/.test(path)) return true;
  // One long line may be an image or a table. Minified code has few lines of any other kind.
  return text.length > 2000 && text.length / text.split('\n').length > 500;
}

export const isOwn = ({ path, text }: Source): boolean =>
  !path.startsWith('../') && !isInOthersFolder(path) && !(kindOf(path) === 'script' && isMinified(path, text));

/** Apps also keep their own code in `lib/`, or under a banner, so this is only a suspicion. */
export function looksBorrowed(path: string, text: string): boolean {
  if (/(?:^|\/)(?:libs?|libraries|externals?)\//i.test(path)) return true;
  const opening = text.slice(0, 600).trimStart();
  const banner = opening.startsWith('/*') ? opening.split('*/', 1)[0] : '';
  return /\d\.\d{1,3}\.\d/.test(banner) && /licen[sc]e|copyright|\(c\)|^\/\*!/i.test(banner);
}

/** One that has nothing to do with AngularJS. */
export const isPlainLibrary = ({ path, text }: Source): boolean =>
  looksBorrowed(path, text) &&
  !/angular|\$scope|\$inject|ngInject|\b(?:app|import|export)[ .]/i.test(text) &&
  !NAMED_REGISTRATION.test(text);

export const isTest = ({ path, text }: Source): boolean =>
  /(?:[._-](?:spec|test)s?|Spec|Test)\.\w+$|(?:^|\/)(?:tests?|specs?|e2e[\w-]{0,9}|__tests__)\//.test(path) &&
  /\b(?:describe|it|test)\(/.test(text);

/** Whether a library is worth parsing. */
export const mayRegister = ({ text }: Source): boolean =>
  NAMED_REGISTRATION.test(text) || /\bangular\b|\$templateCache/.test(text);
