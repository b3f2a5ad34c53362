import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { Problem } from '../problem.ts';
import { check } from './check.ts';
import { statOf } from './files/folder.ts';
import { kindOf } from './files/kinds.ts';
import { Project } from './files/project.ts';
import { count } from './finding.ts';
import { HELP, readOptions, type Options } from './options.ts';
import { readBaseline, withoutAccepted, writeBaseline } from './output/baseline.ts';
import { toJson, toSarif } from './output/data.ts';
import { printable, toText } from './output/text.ts';

const EXIT = { clean: 0, found: 1, wrongCall: 2 };

export async function runCheck(args: string[]): Promise<number> {
  try {
    const options = readOptions(args);
    if (options !== 'help') return run(options);
    console.log(HELP);
    return EXIT.clean;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    console.error(`gradian: ${printable(error.message)}`);
    return EXIT.wrongCall;
  }
}

function run(options: Options): number {
  const { folder, format, baseline, updatesBaseline } = options;
  // Also read before an update, so that a file of another kind is never written over.
  const accepted = baseline && (!updatesBaseline || existsSync(baseline)) ? readBaseline(baseline) : [];
  const outcome = check(open(folder));
  const isIgnored = matcherFor(options);
  const all = outcome.findings.filter(({ place }) => !isIgnored(place.source.path));
  if (updatesBaseline) {
    writeBaseline(baseline!, all);
    console.error(`Wrote ${count(all.length, 'finding')} to ${printable(baseline!)}.`);
  }

  const findings = updatesBaseline ? [] : withoutAccepted(all, accepted);
  if (format === 'json') console.log(toJson(findings));
  else if (format === 'sarif') console.log(toSarif(findings, fromHere(folder)));
  else
    console.log(
      toText({ ...outcome, findings }, { folder, hasColour: hasColour(), accepted: all.length - findings.length }),
    );
  return findings.some(({ severity }) => severity === 'error' || options.failsOnWarnings) ? EXIT.found : EXIT.clean;
}

function open(folder: string): Project {
  const stats = statOf(folder);
  if (!stats) throw new Problem(`There is no folder ${folder}.`);
  if (!stats.isDirectory())
    throw new Problem(`${folder} is a file. Name the folder of the whole app, since one file cannot be judged alone.`);
  const project = new Project(folder);
  // A wrong folder in a CI script would otherwise pass for ever.
  if (!project.paths.some(kindOf)) throw new Problem(`${folder} has no scripts or templates.`);
  return project;
}

/** A glob counts from the folder or from the working directory, and one without a slash at any depth. */
function matcherFor({ ignored, folder }: Options): (path: string) => boolean {
  const globs = ignored
    .map((glob) => glob.replaceAll(sep, '/').replace(/^\.\/|\/$/g, ''))
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`))
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs, { dot: true });
  const prefix = fromHere(folder);
  return (path) =>
    matches(path) || (prefix !== '' && ignored.some((glob) => glob.includes(prefix)) && matches(`${prefix}/${path}`));
}

/** Empty for a folder that is not under the working directory. */
function fromHere(folder: string): string {
  const path = relative('.', folder).replaceAll(sep, '/');
  return path.startsWith('..') ? '' : path;
}

const hasColour = (): boolean => Boolean(process.stdout.isTTY) && process.stdout.hasColors();
