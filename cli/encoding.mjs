// Lets text be edited and sent on in the encoding that it came in.
import { isUtf8 } from 'node:buffer';
import sniff from 'html-encoding-sniffer';

/**
 * @typedef {object} Text
 * @property {string} source What to search and edit. Outside UTF-16 a character is one byte, so ASCII reads as itself
 *   and every other byte comes back as it was, in any encoding.
 * @property {string | undefined} charset Unknown if the file is neither marked nor valid UTF-8.
 * @property {(source: string) => Buffer} toBytes
 */

/**
 * @param {Buffer} bytes
 * @param {{ isHtml: boolean }} options
 * @returns {Text}
 */
export function readText(bytes, { isHtml }) {
  const order = utf16Order(bytes);
  if (order) {
    /** @param {Buffer} buffer */
    const ordered = (buffer) => (order === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
    return {
      source: ordered(bytes.subarray(0, bytes.length - (bytes.length % 2))).toString('utf16le'),
      charset: order,
      toBytes: (source) => ordered(Buffer.from(source, 'utf16le')),
    };
  }
  const source = bytes.toString('latin1');
  const declared = isHtml ? declaredCharset(bytes, source) : undefined;
  return {
    source,
    charset: declared ?? (isUtf8(bytes) ? 'utf-8' : undefined),
    toBytes: (edited) => Buffer.from(edited, 'latin1'),
  };
}

/**
 * By the byte-order mark, or else by the zero bytes that opening with ASCII leaves.
 * @param {Buffer} bytes
 */
function utf16Order([first, second, third, fourth]) {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return undefined;
}

/**
 * @param {Buffer} bytes
 * @param {string} source
 */
function declaredCharset(bytes, source) {
  /** @param {number} start */
  const from = (start) => sniff(bytes.subarray(start), { defaultEncoding: '' }).toLowerCase();
  // The standard looks through the first kilobyte only, but browsers also honour a later <meta>.
  const late = source.search(/<meta[^<>]{0,200}charset/i);
  return from(0) || (late > 0 && from(late)) || undefined;
}

/**
 * What a piece of `source` says to a person or a file system.
 * @param {string} piece
 * @param {string} charset
 */
export function decodePiece(piece, charset) {
  if (charset.startsWith('utf-16') || !/[\x80-\xff]/.test(piece)) return piece;
  return new TextDecoder(charset).decode(Buffer.from(piece, 'latin1'));
}
