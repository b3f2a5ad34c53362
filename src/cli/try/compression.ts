// Unpacks an answer that is to be edited.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';

const DECODERS = new Map<string, (packed: Buffer) => Promise<Buffer>>([
  ['gzip', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
]);

/** A server is offered these only. */
export const ENCODINGS = [...DECODERS.keys()];

export async function readBody({
  headers,
  body,
}: {
  headers: IncomingHttpHeaders;
  body: IncomingMessage;
}): Promise<Buffer> {
  const encoding = headers['content-encoding']?.toLowerCase() ?? 'identity';
  const bytes = await buffer(body);
  if (encoding === 'identity' || !bytes.length) return bytes;
  const decode = DECODERS.get(encoding);
  if (!decode) throw new Error(`The server sent it as ${encoding}, which it was not offered. Have it use gzip.`);
  return decode(bytes);
}
