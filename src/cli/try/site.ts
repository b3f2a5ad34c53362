// Answers each request: from Gradian, from the folder, or from the back end.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { lookup } from 'mime-types';
import send from 'send';
import { CDN_PATH, RELAY_INBOX, RELAY_SCRIPT, decodePath, redirectInCode } from './addresses.ts';
import { readText } from '../encoding.ts';
import { isHidden, isPage } from './folder.ts';
import { receiveMessage } from './inbox.ts';
import { FALLBACK_CHARSET, preparePage } from './page.ts';
import { bundleAdvice, isScript } from './scripts.ts';
import type { Terminal } from '../terminal.ts';
import type { Folder } from './folder.ts';
import type { BackEnd } from './proxy.ts';
import type { Scripts } from './scripts.ts';
import type { IncomingMessage, ServerResponse } from 'node:http';

type Request = IncomingMessage;
type Response = ServerResponse;
type Reply = { status?: number; type?: string; charset?: string; body?: string | Buffer; location?: string };

export interface Parts {
  folder: Folder;
  scripts: Scripts;
  terminal: Terminal;
  backEnd?: BackEnd;
}

const ourScript: (body: string) => Reply = (body) => ({ type: 'text/javascript', charset: 'utf-8', body });
const refusal: (status: number, body: string) => Reply = (status, body) => ({
  status,
  type: 'text/plain',
  charset: 'utf-8',
  body,
});

/** Undefined unless the request names this computer. Another site can point its own name at loopback. */
export function addressOf({ url = '', headers: { host = '' } }: Request) {
  const isLoopback = /^(?:127\.0\.0\.1|(?:[\w-]{1,63}\.)?localhost)(?::\d{1,5})?$/i.test(host);
  const address = `http://${host}${url}`;
  return isLoopback && url.startsWith('/') && URL.canParse(address) ? new URL(address) : undefined;
}

export class Site {
  #parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async answer(request: Request, response: Response) {
    const reply = await this.#route(request, response).catch((error: Error) => {
      this.#parts.terminal.print('error', `${request.url}: ${error.message}`);
      return refusal(500, error.message);
    });
    if (!reply) return;
    const { status = 200, type, charset, body, location } = reply;
    if (type) response.setHeader('content-type', charset ? `${type}; charset=${charset}` : type);
    if (location) response.setHeader('location', location);
    // Whatever is next served on this port must not get Gradian from the cache.
    response.writeHead(status, { 'cache-control': 'no-store' }).end(body);
  }

  /** @returns Nothing, if the response is already taken care of. */
  async #route(request: Request, response: Response): Promise<Reply | void> {
    const { folder, terminal, backEnd } = this.#parts;
    const url = addressOf(request);
    if (!url) return refusal(403, 'Open this server as 127.0.0.1 or localhost.');
    const path = decodePath(url.pathname) ?? url.pathname;
    if (path === RELAY_INBOX) return { status: await receiveMessage(request, url.origin, terminal) };
    if (isHidden(path)) return refusal(404, 'Dotfiles are not served.');

    if (request.method === 'GET' || request.method === 'HEAD') {
      const reply = this.#read(path, url, request);
      if (reply) return reply;
      const file = folder.findFile(path);
      if (file) {
        const inside = encodeURIComponent(relative(folder.root, file));
        return void send(request, inside, { root: folder.root, dotfiles: 'ignore' }).pipe(response);
      }
    }

    if (backEnd) return backEnd.pass(request, response);
    const advice = /\.\w{1,5}$/.test(path) ? '' : ' If it is an API call, name the back end with --proxy.';
    if (path !== '/favicon.ico') terminal.once('missing', `${request.method} ${path} is not in the folder.${advice}`);
    return refusal(404, `${path} is not in the folder.${advice}`);
  }

  /** Whatever is text, since that may need rewriting, and must be labelled with its own encoding. */
  #read(path: string, url: URL, request: Request): Reply | undefined {
    const { folder, scripts } = this.#parts;
    if (path === RELAY_SCRIPT) return ourScript(readFileSync(new URL('relay.js', import.meta.url), 'utf8'));
    if (path.startsWith(CDN_PATH)) {
      const swap = scripts.onCdn(path.slice(CDN_PATH.length));
      return swap ? ourScript(scripts.answer(swap)) : refusal(404, 'Gradian has no such script.');
    }
    if (isScript(path)) return this.#script(path, url);

    const file = folder.findFile(path);
    if (!file) return this.#index(path, url, request);
    if (isPage(path)) return this.#page(path, url, request).reply;
    const type = lookup(path) || '';
    if (!/^text\/|\/json$/.test(type)) return undefined;
    const body = readFileSync(file);
    return { type, body, charset: readText(body, { isHtml: false }).charset };
  }

  #script(path: string, url: URL): Reply | undefined {
    const { scripts, terminal } = this.#parts;
    const { swap, text } = scripts.inFolder(path);
    if (swap) return ourScript(scripts.answer(swap));
    if (!text) return undefined;
    const bundle = scripts.bundles.get(path);
    if (bundle?.hasCore) terminal.once('warning', bundleAdvice(path, bundle));
    else if (bundle)
      terminal.once('note', `${path.slice(1)} has AngularJS ${bundle.version} code, which is not swapped.`);
    const body = text.toBytes(redirectInCode(text.source, url.origin));
    return { type: 'text/javascript', charset: text.charset, body };
  }

  /** A folder's index page, or the app's own for a deep link in HTML5 mode, which needs a `<base>`. */
  #index(path: string, url: URL, request: Request): Reply | undefined {
    const { folder } = this.#parts;
    const index = folder.indexOf(path.replace(/\/?$/, '/'));
    if (index && !path.endsWith('/')) return { status: 302, location: `${url.origin}${url.pathname}/${url.search}` };
    if (index) return this.#page(index, url, request).reply;
    if (!request.headers.accept?.startsWith('text/html')) return undefined;

    const parents = [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index + 1));
    const nearest = parents.map((parent) => folder.indexOf(parent)).findLast(Boolean);
    if (!nearest) return undefined;
    const { reply, hasBase } = this.#page(nearest, new URL(nearest, url.origin), request);
    return hasBase ? reply : undefined;
  }

  /** @param path The path of a file that is there. */
  #page(path: string, url: URL, request: Request) {
    const { folder, scripts, terminal } = this.#parts;
    const isTemplate = request.headers['sec-fetch-dest'] === 'empty';
    const page = preparePage(readFileSync(folder.findFile(path) ?? ''), { url, scripts, isTemplate });
    if (page.isCharsetGuessed) {
      const advice = `is not UTF-8, so it is served as ${FALLBACK_CHARSET}. If that is wrong, give it a <meta charset>.`;
      terminal.once('note', `${path.slice(1)} ${advice}`);
    }
    return { reply: { type: 'text/html', charset: page.charset, body: page.body }, hasBase: page.hasBase };
  }
}
