// Receives what the relay sends from the page.
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Findings } from './findings.ts';
import { LEVELS } from './messages.ts';

const MAX_BYTES = 64 * 1024;
const MAX_FRAMES = 5;

/** Resolves to the reply's status. */
export async function receiveMessage(request: IncomingMessage, origin: string, findings: Findings): Promise<number> {
  // Any site that is open in the browser can post here. A page with a no-referrer policy gives no origin.
  const { headers } = request;
  if (headers.origin !== origin && headers['sec-fetch-site'] !== 'same-origin') return 403;
  if (!(Number(headers['content-length']) <= MAX_BYTES)) return 413;

  const { level, text, repeats = 0 } = Object(await json(request).catch(() => undefined));
  if (!LEVELS.includes(level) || typeof text !== 'string' || !Number.isSafeInteger(repeats) || repeats < 0) return 400;
  let frames = 0;
  const lines = text.split('\n').filter((line) => !line.includes(`${origin}/`) || ++frames <= MAX_FRAMES);
  findings.heard({ level, text: lines.join('\n').replaceAll(`${origin}/`, ''), repeats });
  return 204;
}
