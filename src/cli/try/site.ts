// Decides who answers each request: Gradian, the folder, or one of the user's servers.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { OWN_PATH, CDN_PATH, RELAY_INBOX, RELAY_SCRIPT, decodePath } from './addresses.ts';
import { isHidden, isServerSide } from './folder.ts';
import { deepLinkFrom, fromFolder, isScript } from './from-folder.ts';
import { fromServer } from './from-server.ts';
import { readRelay } from './gradian-files.ts';
import { receiveMessage } from './inbox.ts';
import type { Parts } from './parts.ts';
import { type Answer, Unreachable, type Upstream } from './proxy.ts';
import { type Reply, type Visit, ourScript, refusal, sendReply } from './reply.ts';

/** Undefined unless the request names this computer. Another site can point its own name at loopback. */
function addressOf({ url = '', headers: { host = '' } }: IncomingMessage): URL | undefined {
  const isLoopback = /^(?:127\.0\.0\.1|(?:[\w-]{1,63}\.)?localhost)(?::\d{1,5})?$/i.test(host);
  const address = `http://${host}${url}`;
  return isLoopback && url.startsWith('/') && URL.canParse(address) ? new URL(address) : undefined;
}

const isRead = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';

/** An API refuses an address that it does not know in many ways. A challenge to sign in is not one of them. */
const isDeclined = ({ status, headers }: Answer): boolean =>
  status >= 400 && !/^(?:basic|digest|negotiate|ntlm)/i.test(headers['www-authenticate'] ?? '');

export class Site {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const reply = await this.#route(request, response);
      if (reply !== 'sent') await sendReply(response, reply);
    } catch (error) {
      // Nobody waits for the answer to a request that the browser gave up.
      if (response.destroyed) return;
      this.#report(request, error);
      if (response.headersSent) response.destroy();
      else await sendReply(response, refusal(error instanceof Unreachable ? 502 : 500, (error as Error).message));
    }
  }

  async upgrade(request: IncomingMessage, socket: Socket, head: Buffer): Promise<void> {
    const { server } = this.#parts;
    const url = addressOf(request);
    socket.on('error', () => socket.destroy());
    if (!server || !url) return void socket.destroy();
    await server.passWebSocket(request, socket, head, url.origin).catch((error: unknown) => {
      this.#report(request, error);
      socket.destroy();
    });
  }

  async #route(request: IncomingMessage, response: ServerResponse): Promise<Reply | 'sent'> {
    const { folder, server } = this.#parts;
    const url = addressOf(request);
    if (!url) return refusal(403, 'Open this server as 127.0.0.1 or localhost.');
    const visit = { request, response, url, path: decodePath(url.pathname) ?? url.pathname };
    if (visit.path.startsWith(OWN_PATH)) return this.#own(visit);

    const stored = folder && isRead(request) ? fromFolder(folder, visit, this.#parts) : undefined;
    if (stored) return stored;
    return server ? this.#pass(server, visit) : (this.#substitute(visit) ?? this.#missing(visit));
  }

  async #own(visit: Visit): Promise<Reply> {
    const { request, url, path } = visit;
    const { rewriter, findings, assets } = this.#parts;
    if (path === RELAY_INBOX) return { status: await receiveMessage(request, url.origin, findings) };
    if (path === RELAY_SCRIPT) return ourScript(readRelay());

    const host = assets.find(({ mirror }) => request.url?.startsWith(`${mirror[1]}/`));
    if (host && isRead(request)) return fromServer(await ask(host, visit), visit, this.#parts);
    const script = path.startsWith(CDN_PATH) && rewriter.standIn(path);
    return script ? ourScript(script) : refusal(404, 'Gradian has no such script.');
  }

  /** The server is asked first, since only it knows which addresses are its own, such as those for signing in. */
  async #pass(server: Upstream, visit: Visit): Promise<Reply> {
    let answer: Answer;
    try {
      answer = await ask(server, visit);
    } catch (error) {
      const substitute = error instanceof Unreachable && this.#substitute(visit);
      if (substitute) return substitute;
      throw error;
    }
    // A server with a catch-all route answers for a missing script with its page.
    const isPageForScript = isScript(visit.path) && /^text\/html/i.test(answer.headers['content-type'] ?? '');
    const substitute = (isDeclined(answer) || isPageForScript) && this.#substitute(visit);
    if (!substitute) return fromServer(answer, visit, this.#parts);
    answer.body.resume();
    return substitute;
  }

  /** For an address that is in nobody's hands, though the folder's app has a use for it. */
  #substitute(visit: Visit): Reply | undefined {
    const { folder, rewriter } = this.#parts;
    const { request, path } = visit;
    if (!folder || !isRead(request) || isHidden(path) || isServerSide(path)) return undefined;
    // An old app's bower_components is often missing, and Gradian can do without it.
    const script = isScript(path) && rewriter.standIn(path);
    return script ? ourScript(script) : deepLinkFrom(folder, visit, this.#parts);
  }

  #missing({ request, path }: Visit): Reply {
    if (isHidden(path)) return refusal(404, 'Dotfiles are not served.');
    const advice = /\.\w{1,5}$/.test(path) ? '' : ' If it is an API call, name the back end with --proxy.';
    const reason = isServerSide(path)
      ? 'is for a server to run. Name that server with --proxy.'
      : `is not in the folder.${advice}`;
    if (path !== '/favicon.ico') this.#parts.terminal.once('missing', `${request.method} ${path} ${reason}`);
    return refusal(404, `${path} ${reason}`);
  }

  #report({ method, url }: IncomingMessage, error: unknown): void {
    this.#parts.terminal.print('error', `${method} ${url}: ${(error as Error).message}`);
  }
}

/** A long poll ends on the server when the browser drops it. */
function ask(server: Upstream, { request, response, url }: Visit): Promise<Answer> {
  const dropped = new AbortController();
  response.once('close', () => response.writableFinished || dropped.abort());
  return server.ask(request, url.origin, dropped.signal);
}
