// Passes requests on to the app's own back end.
import { createProxyServer } from 'httpxy';
import type { Terminal } from '../terminal.ts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

type Request = IncomingMessage;

export class BackEnd {
  #address;
  #terminal;
  // Redirects and cookies are made to fit this server, so that signing in works.
  #proxy = createProxyServer({
    changeOrigin: true,
    autoRewrite: true,
    protocolRewrite: 'http',
    cookieDomainRewrite: '',
  });

  constructor(address: URL, terminal: Terminal) {
    this.#address = address;
    this.#terminal = terminal;
  }

  async pass(request: Request, response: ServerResponse) {
    try {
      await this.#proxy.web(request, response, this.#optionsFor(request));
    } catch (error) {
      const advice = this.#report(request, error);
      if (response.headersSent) response.destroy();
      else response.writeHead(502, { 'content-type': 'text/plain; charset=utf-8' }).end(advice);
    }
  }

  async passWebSocket(request: Request, socket: Socket, head: Buffer) {
    try {
      await this.#proxy.ws(request, socket, this.#optionsFor(request), head);
    } catch (error) {
      this.#report(request, error);
      socket.destroy();
    }
  }

  /** With `--proxy http://localhost:3000/api`, both `/users` and `/api/users` mean `/api/users`. */
  #optionsFor({ url = '/' }: Request) {
    const { origin, href, pathname } = this.#address;
    const hasPrefix = `${url.split('?')[0]}/`.startsWith(pathname.replace(/\/?$/, '/'));
    return { target: hasPrefix ? origin : href };
  }

  #report({ method, url }: Request, error: unknown) {
    const { code, message } = error as NodeJS.ErrnoException;
    const advice = `${this.#address.origin} did not answer (${code ?? message}). Start the back end, or correct --proxy.`;
    this.#terminal.print('error', `${method} ${url}: ${advice}`);
    return advice;
  }
}
