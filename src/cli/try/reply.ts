// What a request is answered with.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

export interface Visit {
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
  /** Decoded. */
  path: string;
}

export interface Reply {
  status?: number;
  headers?: OutgoingHttpHeaders;
  /** A stream is passed on untouched, with the headers that it came with. */
  body?: string | Buffer | Readable;
}

export const typed = (type: string, charset?: string): OutgoingHttpHeaders => ({
  'content-type': charset ? `${type}; charset=${charset}` : type,
});

export const ourScript = (body: string): Reply => ({ headers: typed('text/javascript', 'utf-8'), body });

export const refusal = (status: number, body: string): Reply => ({
  status,
  headers: typed('text/plain', 'utf-8'),
  body,
});

/** What the browser wants the answer for: `document`, `script`, or `empty` if the app asked. Other clients do not say. */
export const destinationOf = ({ headers }: IncomingMessage): string | undefined => headers['sec-fetch-dest'];

export async function sendReply(response: ServerResponse, { status = 200, headers, body }: Reply): Promise<void> {
  if (typeof body === 'object' && !Buffer.isBuffer(body)) {
    // A stream of events may be silent at first. If either side breaks off, `pipeline` ends the other.
    response.writeHead(status, headers).flushHeaders();
    return pipeline(body, response).catch(() => {});
  }
  // Whatever is next served on this port must not get Gradian from the cache.
  response.writeHead(status, { ...headers, 'cache-control': 'no-store' }).end(body);
}
