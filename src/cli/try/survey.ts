// Looks the app over before the browser does, to find the address to open and to report early what is in the way.
import { readFileSync } from 'node:fs';
import { readText } from '../encoding.ts';
import { Problem } from '../problem.ts';
import { encodePath } from './addresses.ts';
import type { Folder } from './folder.ts';
import { Unreachable, type Upstream } from './proxy.ts';
import { sourceAt } from './rewriter.ts';
import type { Parts } from './parts.ts';

const PATIENCE = 30_000;

/** Goes through the pages until one loads AngularJS, which prints that page's swaps. Gives the path to open. */
export function surveyFolder(folder: Folder, { rewriter, findings, terminal, server }: Parts, origin: string): string {
  const index = folder.indexOf('/');
  const pages = folder.pages();
  if (!pages.length && !server) {
    const advice = 'Name the folder that holds index.html, or if a server renders the pages, the address of the site.';
    throw new Problem(`${folder.root} has no HTML page. ${advice}`);
  }
  const toOpen = (path: string): string => encodePath(path.replace(/\/index\.html?$/, '/'));

  let start: string | undefined;
  for (const path of new Set(index ? [index, ...pages] : pages)) {
    const text = readText(readFileSync(folder.findFile(path) ?? ''), { isHtml: true });
    const { hasScripts } = rewriter.page(text, new URL(encodePath(path), origin), sourceAt(path, 'folder'));
    if (findings.core) return toOpen(path);
    if (hasScripts) start ??= path;
  }

  if (!findings.obstacles.size) {
    terminal.print('note', 'No page has an AngularJS script in the folder. Any that loads later is swapped then.');
  }
  // HTML files without scripts are the templates of an app whose page the back end renders.
  return toOpen(start ?? index ?? (server ? '/' : pages[0]));
}

/** Makes sure that the site answers under the name given. Gives the path to open. */
export async function surveySite(site: Upstream): Promise<string> {
  const { address } = site;
  const path = address.pathname + address.search;
  const options = { headers: { accept: 'text/html' }, signal: AbortSignal.timeout(PATIENCE) };
  const answer = await site.send(path, options).catch((error: unknown) => {
    throw error instanceof Unreachable ? new Problem(error.message) : error;
  });
  answer.destroy();

  const { location } = answer.headers;
  const target = location && URL.canParse(location, address) ? new URL(location, address) : address;
  const bare = ({ hostname }: URL): string => hostname.replace(/^www\./, '');
  const isMoved = bare(target) === bare(address) && target.pathname === address.pathname;
  if (isMoved && target.origin !== address.origin) {
    throw new Problem(`${address.origin} sends its visitors to ${target.origin}. Run: gradian try ${target.href}`);
  }
  return path + address.hash;
}
