// `gradian try`: looks the app over, then serves it.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Folder } from './folder.ts';
import { readOurScript } from './gradian-files.ts';
import { preparePage } from './page.ts';
import { Problem } from '../problem.ts';
import { BackEnd } from './proxy.ts';
import { Scripts, bundleAdvice } from './scripts.ts';
import { Site, type Parts, addressOf } from './site.ts';
import { Terminal } from '../terminal.ts';
import { HELP, type Options, readOptions } from './options.ts';
import type { Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';

const HOST = '127.0.0.1';

const encodePath = (path: string) => path.split('/').map(encodeURIComponent).join('/');

/** Resolves to the exit code once the server is up. It goes on serving after that. */
export async function runTry(args: string[]): Promise<number> {
  const options = readOptions(args);
  if (options === 'help') console.log(HELP);
  else await serve(options);
  return 0;
}

async function serve(options: Options): Promise<void> {
  const folder = new Folder(options.folder);
  const terminal = new Terminal();
  const scripts = new Scripts(folder, terminal, options.legacy);
  const backEnd = options.proxy && new BackEnd(options.proxy, terminal);
  const site = new Site({ folder, scripts, terminal, backEnd });
  // An unbuilt checkout is reported now, not at the first request.
  readOurScript('angular');

  const server = createServer((request, response) => void site.answer(request, response));
  server.on('upgrade', (request, socket: Socket, head) => {
    if (backEnd && addressOf(request)) void backEnd.passWebSocket(request, socket, head);
    else socket.destroy();
  });
  const port = await listen(server, options.port);
  const origin = `http://${HOST}:${port}`;
  try {
    if (options.proxy && [origin, `http://localhost:${port}`].includes(options.proxy.origin)) {
      throw new Problem(`--proxy names this command's own port, ${port}. Choose another with --port.`);
    }
    const page = findApp({ folder, scripts, terminal, backEnd }, origin).replace(/\/index\.html?$/, '/');
    if (options.proxy) terminal.print('proxy', `Whatever the folder lacks goes to ${options.proxy.href}`);
    console.log(
      `\nOpen ${origin}${encodePath(page)} to run the app on Gradian. Its errors appear here; Ctrl+C stops.\n`,
    );
  } catch (error) {
    server.close();
    throw error;
  }
}

async function listen(server: Server, port: number) {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new Problem(`Port ${port} ${reason}. Choose another with --port, or let --port 0 pick a free one.`);
  }
}

/**
 * Goes through the pages until one loads AngularJS, which prints that page's swaps.
 * @returns The path of the page to open.
 */
function findApp({ folder, scripts, terminal }: Parts, origin: string): string {
  const index = folder.indexOf('/');
  const pages = folder.pages();
  if (!pages.length) throw new Problem(`${folder.root} has no HTML page. Name the folder that holds index.html.`);

  let start;
  for (const path of new Set(index ? [index, ...pages] : pages)) {
    const bytes = readFileSync(folder.findFile(path) ?? '');
    const { hasScripts } = preparePage(bytes, { url: new URL(encodePath(path), origin), scripts });
    if (scripts.hasSwappedCore) return path;
    for (const [file, bundle] of scripts.bundles) if (bundle.hasCore) throw new Problem(bundleAdvice(file, bundle));
    if (hasScripts) start ??= path;
  }

  for (const [file, bundle] of scripts.bundles) terminal.once('warning', bundleAdvice(file, bundle));
  terminal.print('note', 'No page names an AngularJS script. Any that a script loader asks for will be swapped then.');
  return start ?? index ?? pages[0];
}
