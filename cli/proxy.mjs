// Passes requests on to the app's own back end.
import { createProxyServer } from 'httpxy';

/** @typedef {import('node:http').IncomingMessage} Request */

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

  /**
   * @param {URL} address
   * @param {import('./terminal.mjs').Terminal} terminal
   */
  constructor(address, terminal) {
    this.#address = address;
    this.#terminal = terminal;
  }

  /**
   * @param {Request} request
   * @param {import('node:http').ServerResponse} response
   */
  async pass(request, response) {
    try {
      await this.#proxy.web(request, response, this.#optionsFor(request));
    } catch (error) {
      const advice = this.#report(request, error);
      if (response.headersSent) response.destroy();
      else response.writeHead(502, { 'content-type': 'text/plain; charset=utf-8' }).end(advice);
    }
  }

  /**
   * @param {Request} request
   * @param {import('node:net').Socket} socket
   * @param {Buffer} head
   */
  async passWebSocket(request, socket, head) {
    try {
      await this.#proxy.ws(request, socket, this.#optionsFor(request), head);
    } catch (error) {
      this.#report(request, error);
      socket.destroy();
    }
  }

  /**
   * With `--proxy http://localhost:3000/api`, both `/users` and `/api/users` mean `/api/users`.
   * @param {Request} request
   */
  #optionsFor({ url = '/' }) {
    const { origin, href, pathname } = this.#address;
    const hasPrefix = `${url.split('?')[0]}/`.startsWith(pathname.replace(/\/?$/, '/'));
    return { target: hasPrefix ? origin : href };
  }

  /**
   * @param {Request} request
   * @param {unknown} error
   */
  #report({ method, url }, error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    const advice = `${this.#address.origin} did not answer (${code ?? message}). Start the back end, or correct --proxy.`;
    this.#terminal.print('error', `${method} ${url}: ${advice}`);
    return advice;
  }
}
