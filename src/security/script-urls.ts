// The least check, for places where apps have always put any address: refuse only one that would run as code.
import { resolveUrl } from '../dom/url.ts';

/** What links that do nothing are written as. */
const IDLE_SCRIPT = /^javascript:(?:void ?\(?0?\)?|false|undefined)?;?$/;

/** These take code, or a page's styles, from a `data:` address into the page's own origin. */
const RUN_DATA = ['script', 'link', 'base'];

export function wouldRun(address: unknown, tag: string): boolean {
  const text = String(address);
  if (!text.includes(':') || IDLE_SCRIPT.test(text.trim())) return false;
  const url = resolveUrl(text);
  if (url?.protocol === 'data:')
    return (
      RUN_DATA.includes(tag) && !(tag === 'link' && /^(?:image\/|application\/(?:manifest\+)?json)/i.test(url.pathname))
    );
  return url?.protocol === 'javascript:' || url?.protocol === 'vbscript:';
}
