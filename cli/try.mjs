// `gradian try`: looks the app over, then serves it.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Folder } from './folder.mjs';
import { readOurScript } from './gradian-files.mjs';
import { preparePage } from './page.mjs';
import { Problem } from './problem.mjs';
import { BackEnd } from './proxy.mjs';
import { Scripts, bundleAdvice } from './scripts.mjs';
import { Site, addressOf } from './site.mjs';
import { Terminal } from './terminal.mjs';

const HOST = '127.0.0.1';

/** @param {string} path */
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');

/** @param {import('./options.mjs').Options} options */
export async function tryApp(options) {
  const folder = new Folder(options.folder);
  const terminal = new Terminal();
  const scripts = new Scripts(folder, terminal, options.legacy);
  const backEnd = options.proxy && new BackEnd(options.proxy, terminal);
  const site = new Site({ folder, scripts, terminal, backEnd });
  // An unbuilt checkout is reported now, not at the first request.
  readOurScript('angular');

  const server = createServer((request, response) => void site.answer(request, response));
  server.on('upgrade', (request, /** @type {import('node:net').Socket} */ socket, head) => {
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

/**
 * @param {import('node:http').Server} server
 * @param {number} port
 */
async function listen(server, port) {
  try {
    await once(server.listen(port, HOST), 'listening');
    return /** @type {import('node:net').AddressInfo} */ (server.address()).port;
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new Problem(`Port ${port} ${reason}. Choose another with --port, or let --port 0 pick a free one.`);
  }
}

/**
 * Goes through the pages until one loads AngularJS, which prints that page's swaps.
 * @param {import('./site.mjs').Parts} parts
 * @param {string} origin
 * @returns {string} The path of the page to open.
 */
function findApp({ folder, scripts, terminal }, origin) {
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
