// Templates that are in no file and no cache. A server may have routes of its own, so the app's other addresses decide
// how much a missing file means.
import { posix } from 'node:path';
import { severityIn, type Sight } from '../app/certainty.ts';
import { placeOfAll } from '../files/excerpt.ts';
import { isRemote, withoutQuery } from '../files/folder.ts';
import { kindOf } from '../files/kinds.ts';
import { quote, warning, type Finding } from '../finding.ts';
import { couldBe } from '../scripts/strings.ts';
import { didYouMean, nearest } from '../spelling.ts';
import { includeExpressionOf } from '../templates/templates.ts';
import type { Context } from './context.ts';

const isHtml = (path: string): boolean => /\.html?$/i.test(path);

/** `list` for `views/list.html.erb`. */
const stemOf = (path: string): string => posix.basename(path).split('.', 1)[0];

export function* checkAddresses({ app, templates }: Context): Iterable<Finding> {
  const { paths, index, unparsed } = app.project;
  const addresses = templates.addresses.filter(
    ({ excerpt: { text } }) => isHtml(withoutQuery(text)) && !isRemote(text),
  );
  const missing = addresses.filter(({ isFound }) => !isFound);
  const areFiles = addresses.length - missing.length >= missing.length - 1;
  const cached = [...templates.cached.keys()];
  const files = paths.filter(isHtml);
  // A build step may write `list.html` from `list.pug`, or a server from `list.php`.
  const generated = new Set(paths.filter((path) => !isHtml(path) && isTemplateSource(path)).map(stemOf));

  for (const { excerpt } of missing) {
    const address = withoutQuery(excerpt.text).replace(/^[./]+/, '');
    if (generated.has(stemOf(address)) || cached.some((pattern) => couldBe(pattern, excerpt.text))) continue;
    if (unparsed.some(({ text }) => text.includes(address))) continue;
    const { dir, base } = posix.parse(address);
    const [namesake] = index.named(base);
    if (namesake && !areFiles) continue;

    const hasFolder = !dir || paths.some((path) => `/${path}`.includes(`/${dir}/`));
    // In a folder that the app lacks, it may be a missing library's, or the server's.
    const isOfApp = areFiles && (hasFolder || app.sight !== 'part');
    const sight: Sight = !isOfApp ? 'part' : hasFolder && app.sight === 'whole' ? 'whole' : 'most';
    const suggestion = nearestFile(address, files) ?? nearest(address, cached) ?? namesake;
    const severity = severityIn(sight, Boolean(suggestion));
    const message = `No file or cached template is at ${quote(excerpt.text)}.${didYouMean(suggestion)}`;
    if (severity) yield { rule: 'missing-template', severity, place: placeOfAll(excerpt), message };
  }
}

/** `ng-include="views/list.html"` is a valid expression: a division. */
export function checkUnquotedAddresses({ templates }: Context): Finding[] {
  return templates.all
    .flatMap(({ elements }) => elements.flatMap((element) => includeExpressionOf(element) ?? []))
    .filter(({ text }) => /^[a-z][\w-]*\/[\w/.-]*\.html$/i.test(text))
    .map((written) =>
      warning(
        'missing-template',
        placeOfAll(written),
        `ng-include takes an expression, so put the address in quotes: ${quote(written.text)}.`,
      ),
    );
}

const isTemplateSource = (path: string): boolean =>
  kindOf(path) === 'markup' || /\.(?:pug|jade|haml|slim|md)$/.test(path);

/** A near path, or a near name in the same folder, since an address may have a prefix that the files lack. */
function nearestFile(address: string, files: string[]): string | undefined {
  const depth = address.split('/').length;
  const { dir, base } = posix.parse(address);
  const endings = files.map((path) => path.split('/').slice(-depth).join('/'));
  const beside = files.filter((path) => posix.basename(posix.dirname(path)) === posix.basename(dir));
  const name = nearest(
    base,
    beside.map((path) => posix.basename(path)),
  );
  return nearest(address, endings) ?? (name && posix.join(dir, name));
}
