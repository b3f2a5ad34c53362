// Lets text be edited and sent on in the encoding that it came in.
import { isUtf8 } from 'node:buffer';
import sniff from 'html-encoding-sniffer';

export interface Text {
  /**
   * What to search and edit. Outside UTF-16 a character is one byte, so ASCII reads as itself and every other byte
   * comes back as it was, in any encoding.
   */
  source: string;
  /** Unknown if the file is neither marked nor valid UTF-8. */
  charset: string | undefined;
  toBytes(source: string): Buffer;
}

export function readText(bytes: Buffer, { isHtml }: { isHtml: boolean }): Text {
  const order = utf16Order(bytes);
  if (order) {
    const ordered = (buffer: Buffer) => (order === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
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

/** By the byte-order mark, or else by the zero bytes that opening with ASCII leaves. */
function utf16Order([first, second, third, fourth]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return undefined;
}

/** What a page says of itself, by a byte-order mark or a `<meta>`. */
export function declaredCharset(bytes: Buffer, source: string): string | undefined {
  const from = (start: number) => sniff(bytes.subarray(start), { defaultEncoding: '' }).toLowerCase();
  // The standard looks through the first kilobyte only, but browsers also honour a later <meta>.
  const late = source.search(/<meta[^<>]{0,200}charset/i);
  return from(0) || (late > 0 && from(late)) || undefined;
}

/** What a piece of `source` says to a person or a file system. */
export function decodePiece(piece: string, charset: string): string {
  if (charset.startsWith('utf-16') || !/[\x80-\xff]/.test(piece)) return piece;
  return new TextDecoder(charset).decode(Buffer.from(piece, 'latin1'));
}
