import { parseArgs } from 'node:util';
import { Problem } from '../problem.ts';

export const HELP = `Usage: gradian try <folder> [options]

Serves the AngularJS app in <folder> on this computer, with Gradian in place of
its AngularJS scripts, and prints the page's errors here. It edits nothing.

Options:
  -p, --port <number>     The port to listen on (default 8080; 0 picks a free one)
      --proxy <address>   Pass whatever the folder lacks to the app's own back end,
                          such as http://localhost:3000
      --legacy <version>  Set ngLegacy for this release, such as 1.4, whatever the
                          app's files say; "off" leaves ngLegacy out
  -h, --help              Print this help
  -v, --version           Print Gradian's version`;

export type Options = { folder: string; port: number; proxy?: URL; legacy?: string };

export function readOptions(args: string[]): Options | 'help' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';

  const [folder, ...rest] = positionals;
  if (!folder) throw new Problem("Name the folder that holds the app's index.html: gradian try <folder>");
  if (rest.length) throw new Problem(`Name one folder, in quotes if it has a space. This is one too many: ${rest[0]}`);
  return { folder, port: toPort(values.port), proxy: toProxy(values.proxy), legacy: toLegacy(values.legacy) };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        port: { type: 'string', short: 'p', default: '8080' },
        proxy: { type: 'string' },
        legacy: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    throw new Problem(`${reason}. To see the options, run: gradian try --help`);
  }
}

function toPort(text: string) {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Problem(`--port takes a number from 0 to 65535, not "${text}".`);
}

function toProxy(text: string | undefined) {
  if (text === undefined) return undefined;
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new Problem(`--proxy takes the back end's whole address, such as http://localhost:3000, not "${text}".`);
}

function toLegacy(text: string | undefined) {
  if (text === undefined || /^(?:off|1\.[0-8](?:\.\d+)?)$/.test(text)) return text;
  throw new Problem(`--legacy takes an AngularJS version from 1.0 to 1.8, or "off", not "${text}".`);
}
