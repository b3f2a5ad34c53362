import { parseArguments } from '../arguments.ts';
import { Problem } from '../problem.ts';

export const HELP = `Usage: gradian try <folder> [options]
       gradian try <address> [options]

Serves the AngularJS app in <folder>, or your running site at <address>, on this
computer with Gradian in place of AngularJS, and prints the page's errors here.
It edits nothing. Ctrl+C stops it, and prints a verdict.

Options:
  -p, --port <number>     The port to listen on (default 8080; 0 picks a free one)
      --proxy <address>   Pass whatever the folder lacks to the app's own back end,
                          such as http://localhost:3000
      --assets <address>  Also swap in scripts from this other host of yours, such
                          as https://static.shop.example; may be repeated
      --legacy <version>  Emulate this release, such as 1.4, whatever the app's
                          files say; "off" leaves ngLegacy out
      --inspect           Add the inspector to each page, and open its panel
  -h, --help              Print this help
  -v, --version           Print Gradian's version`;

export interface Options {
  /** A folder, or the address of a running site. */
  app: string | URL;
  port: number;
  proxy?: URL;
  assets: URL[];
  legacy?: string;
  inspect: boolean;
}

const FLAGS = {
  port: { type: 'string', short: 'p', default: '8080' },
  proxy: { type: 'string' },
  assets: { type: 'string', multiple: true },
  legacy: { type: 'string' },
  inspect: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const;

export function readOptions(args: string[]): Options | 'help' {
  const { values, positionals } = parseArguments('try', args, FLAGS);
  if (values.help) return 'help';

  const [app, ...rest] = positionals;
  if (!app) {
    throw new Problem("Name the folder that holds the app's index.html, or your site's address: gradian try <folder>");
  }
  if (rest.length) throw new Problem(`Name one folder, in quotes if it has a space. This is one too many: ${rest[0]}`);
  const isSite = /^[a-z]{2,9}:\/\//i.test(app);
  if (isSite && values.proxy) throw new Problem('--proxy goes with a folder. A site already gets every request.');

  return {
    app: isSite ? toAddress(app, "gradian try takes the site's") : app,
    port: toPort(values.port),
    proxy: values.proxy === undefined ? undefined : toAddress(values.proxy, "--proxy takes the back end's"),
    assets: (values.assets ?? []).map((text) => toAddress(text, "--assets takes the host's")),
    legacy: toLegacy(values.legacy),
    inspect: values.inspect,
  };
}

function toPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Problem(`--port takes a number from 0 to 65535, not "${text}".`);
}

function toAddress(text: string, whose: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new Problem(`${whose} whole address, such as http://localhost:3000, not "${text}".`);
}

function toLegacy(text: string | undefined): string | undefined {
  if (text === undefined || /^(?:off|1\.[0-8](?:\.\d{1,3})?)$/.test(text)) return text;
  throw new Problem(`--legacy takes an AngularJS version from 1.0 to 1.8, or "off", not "${text}".`);
}
