// Talks to one of the user's own servers: the back end, the site that is being tried, or a host of its assets.
import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { proxyUpgrade } from 'httpxy';
import { ASSETS_PATH, type Mirror, mirrored } from './addresses.ts';
import { ENCODINGS } from './compression.ts';
import { cookieForBrowser, headersForServer, passable, restoreText } from './translation.ts';

/** A `back end` gets what the folder lacks, a `site` gets everything, and `assets` serve static files only. */
export type Role = 'back end' | 'site' | 'assets';

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: IncomingMessage;
}

/** The message says what to do. */
export class Unreachable extends Error {}

const CONDITIONS = ['if-none-match', 'if-modified-since'];
const ADVICE: Record<Role, string> = {
  'back end': 'Start the back end, or correct --proxy.',
  site: 'Start the site, or correct the address.',
  assets: 'Correct --assets.',
};

export class Upstream {
  readonly address: URL;
  readonly role: Role;
  readonly mirror: Mirror;
  /** With `--proxy http://localhost:3000/api`, both `/users` and `/api/users` mean `/api/users`. */
  readonly #prefix: string;

  constructor(address: URL, role: Role) {
    this.address = address;
    this.role = role;
    this.mirror = [address.host, role === 'assets' ? ASSETS_PATH + address.host : ''];
    this.#prefix = role === 'back end' ? address.pathname.replace(/\/$/, '') : '';
  }

  /** Passes on the browser's request, and gives the answer with headers that fit this server. */
  async ask(request: IncomingMessage, origin: string, signal: AbortSignal): Promise<Answer> {
    const path = this.#pathFor(request.url ?? '/', origin);
    const headers = { ...passable(request.headers), ...this.#ownHeaders(request, origin) };
    const encodings = request.headers['accept-encoding']?.split(',') ?? [];
    headers['accept-encoding'] = encodings.filter((name) => ENCODINGS.includes(name.trim())).join() || 'identity';
    // The browser may hold the unswapped page or script from an earlier use of this port.
    if (/^(?:document|i?frame|script)$/.test(String(headers['sec-fetch-dest']))) {
      for (const name of CONDITIONS) delete headers[name];
    }
    if (this.role === 'assets') for (const name of ['cookie', 'authorization']) delete headers[name];

    const body = await this.#bodyOf(request, origin);
    if (Buffer.isBuffer(body)) headers['content-length'] = String(body.length);
    else if (body && !headers['content-length']) headers['transfer-encoding'] = 'chunked';
    const answer = await this.send(path, { method: request.method, headers, signal }, body);
    return { status: answer.statusCode ?? 502, headers: this.#headersForBrowser(answer, path, origin), body: answer };
  }

  async send(path: string, options: http.RequestOptions, body?: Buffer | IncomingMessage): Promise<IncomingMessage> {
    const outgoing = (this.address.protocol === 'https:' ? https : http).request(this.address, { ...options, path });
    // After the answer has begun, its own stream reports a failure.
    outgoing.on('error', () => {});
    if (body && !Buffer.isBuffer(body)) body.pipe(outgoing);
    else outgoing.end(body);
    try {
      return (await once(outgoing, 'response'))[0];
    } catch (error) {
      // The server may close an idle connection just as it is used again.
      const mayRetry = outgoing.reusedSocket && !body && (options.method ?? 'GET') === 'GET';
      if (mayRetry && !options.signal?.aborted) return this.send(path, options);
      throw this.#unreachable(error);
    }
  }

  async passWebSocket(request: IncomingMessage, socket: Socket, head: Buffer, origin: string): Promise<void> {
    const headers = this.#ownHeaders(request, origin);
    request.url = this.#pathFor(request.url ?? '/', origin);
    try {
      await proxyUpgrade(this.address.origin, request, socket, head, { headers, changeOrigin: true, xfwd: false });
    } catch (error) {
      throw this.#unreachable(error);
    }
  }

  #pathFor(local: string, origin: string): string {
    if (this.role === 'site') return restoreText(local, origin, this.address.origin);
    const path = local.slice(this.mirror[1].length);
    return `${path.split('?')[0]}/`.startsWith(`${this.#prefix}/`) ? path : this.#prefix + path;
  }

  #ownHeaders({ headers }: IncomingMessage, origin: string): Record<string, string> {
    return headersForServer(headers, origin, this.address);
  }

  /** A site's scripts are given the local address for its own, and must not save that. */
  async #bodyOf(request: IncomingMessage, origin: string): Promise<Buffer | IncomingMessage | undefined> {
    const { 'content-length': length, 'content-type': type = '', 'transfer-encoding': chunks } = request.headers;
    if (!Number(length) && !chunks) return undefined;
    if (this.role !== 'site' || !/json|urlencoded/i.test(type) || request.headers['content-encoding']) return request;
    const text = (await buffer(request)).toString('latin1');
    return Buffer.from(restoreText(text, origin, this.address.origin), 'latin1');
  }

  #headersForBrowser(answer: IncomingMessage, path: string, origin: string): IncomingHttpHeaders {
    const headers = passable(answer.headers);
    const cookies = this.role === 'assets' ? undefined : headers['set-cookie'];
    if (cookies) headers['set-cookie'] = cookies.map((cookie) => cookieForBrowser(cookie, Boolean(this.#prefix)));
    else delete headers['set-cookie'];

    const { location } = headers;
    if (!location || !/^(?:https?:)?\/\//i.test(location) || !URL.canParse(location, this.address)) return headers;
    const target = new URL(location, this.address);
    // A server that insists on TLS would otherwise be asked the same thing without end.
    const isUpgrade = target.protocol === 'https:' && this.address.protocol === 'http:';
    if (isUpgrade && target.pathname + target.search === path) return headers;
    return { ...headers, location: mirrored(target, [this.mirror], origin) ?? location };
  }

  #unreachable(error: unknown): Unreachable {
    const { code, message } = error as NodeJS.ErrnoException;
    const isCertificate = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code ?? '');
    const advice = isCertificate
      ? 'To trust its certificate, name the file in NODE_EXTRA_CA_CERTS.'
      : ADVICE[this.role];
    return new Unreachable(`${this.address.origin} did not answer (${code ?? message}). ${advice}`);
  }
}
