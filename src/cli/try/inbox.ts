// Receives what relay.js sends from the page.
import { json } from 'node:stream/consumers';
import type { Terminal } from '../terminal.ts';
import type { IncomingMessage } from 'node:http';

const MAX_BYTES = 64 * 1024;
const MAX_FRAMES = 5;

/** @returns The reply's status. */
export async function receiveMessage(request: IncomingMessage, origin: string, terminal: Terminal): Promise<number> {
  // Any site that is open in the browser can post here. A page with a no-referrer policy gives no origin.
  const { headers } = request;
  if (headers.origin !== origin && headers['sec-fetch-site'] !== 'same-origin') return 403;
  if (!(Number(headers['content-length']) <= MAX_BYTES)) return 413;

  const { level, text } = Object(await json(request).catch(() => undefined));
  if ((level !== 'error' && level !== 'warning') || typeof text !== 'string') return 400;
  let frames = 0;
  const lines = text.split('\n').filter((line) => !line.includes(`${origin}/`) || ++frames <= MAX_FRAMES);
  terminal.print(level, lines.join('\n').replaceAll(`${origin}/`, ''));
  return 204;
}
