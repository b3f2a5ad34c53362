import { parseArguments } from '../arguments.ts';
import { Problem } from '../problem.ts';

export const HELP = `Usage: gradian check <folder> [options]

Finds mistakes in the templates and the injection of the AngularJS app in
<folder>, without running it. An error is certainly wrong; a warning is likely.

Options:
      --format <name>      text (the default), json or sarif
      --fail-on-warnings   Exit with 1 for a warning too
      --ignore <glob>      Report nothing in these files; may be repeated
      --baseline <file>    Leave out the findings that this file lists
      --update-baseline    Write today's findings to that file
  -h, --help               Print this help

To silence a rule, put a comment on the line or above it:
  <!-- gradian-ignore unknown-filter -->     // gradian-ignore trusted-value

Exits with 0 when there is no error, 1 when there is, and 2 for a wrong call.`;

const FORMATS = ['text', 'json', 'sarif'] as const;

export interface Options {
  folder: string;
  format: (typeof FORMATS)[number];
  failsOnWarnings: boolean;
  ignored: string[];
  baseline: string | undefined;
  updatesBaseline: boolean;
}

export function readOptions(args: string[]): Options | 'help' {
  const { values, positionals } = parseArguments('check', args, {
    format: { type: 'string', default: 'text' },
    'fail-on-warnings': { type: 'boolean', default: false },
    ignore: { type: 'string', multiple: true },
    baseline: { type: 'string' },
    'update-baseline': { type: 'boolean', default: false },
    help: { type: 'boolean', short: 'h' },
  });
  if (values.help) return 'help';

  const [folder, extra] = positionals;
  if (!folder) throw new Problem("Name the folder that holds the app's scripts and templates: gradian check <folder>");
  if (extra !== undefined)
    throw new Problem(`Name one folder, and put a glob in quotes. This is one too many: ${extra}`);
  const format = FORMATS.find((name) => name === values.format);
  if (!format) throw new Problem(`--format takes text, json or sarif, not "${values.format}".`);
  if (values.ignore?.includes('')) throw new Problem('--ignore takes a glob, such as "legacy/**".');
  if (values.baseline === '' || (values['update-baseline'] && !values.baseline)) {
    throw new Problem('Name the baseline: --baseline <file>');
  }
  return {
    folder,
    format,
    failsOnWarnings: values['fail-on-warnings'],
    ignored: values.ignore ?? [],
    baseline: values.baseline,
    updatesBaseline: values['update-baseline'],
  };
}
