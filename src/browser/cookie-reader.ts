import type { Elements } from '../dom/types.ts';
import { hasOwn, setOwn } from '../util/collections.ts';
import { splitAt } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { tryDecode } from '../util/url-encoding.ts';

export type CookieReader = () => Dictionary<string>;

function parseCookies(text: string): Dictionary<string> {
  const cookies: Dictionary<string> = {};
  for (const pair of text.split('; ')) {
    const [name, value] = splitAt(pair, '=').map((part) => part && (tryDecode(part) ?? part));
    // Of two cookies with one name, the first has the more specific path.
    if (name && value !== undefined && !hasOwn(cookies, name)) setOwn(cookies, name, value);
  }
  return cookies;
}

export const cookieReaderFactory = [
  '$document',
  (page: Elements<Document>): CookieReader => {
    let last = { text: '', cookies: {} };
    return () => {
      let text = '';
      try {
        text = page[0].cookie || '';
      } catch {
        // A sandboxed frame has no cookies, and says so by throwing.
      }
      if (text !== last.text) last = { text, cookies: parseCookies(text) };
      return last.cookies;
    };
  },
];
