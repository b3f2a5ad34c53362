// What counts as an e-mail address or a URL. Both checks take time in proportion to the text.
import { splitAt } from '../../util/text.ts';

/** RFC 5321's lengths, a local part of dot-separated atoms, and a host name. */
export function isEmail(text: string): boolean {
  const [local, domain] = splitAt(text, '@');
  if (!domain || text.length > 254 || local.length > 64) return false;
  const isAtom = (atom: string): boolean => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom);
  const isLabel = (label: string): boolean =>
    /^[a-zA-Z\d-]{1,63}$/.test(label) && label[0] !== '-' && !label.endsWith('-');
  return local.split('.').every(isAtom) && domain.split('.').every(isLabel);
}

/** A host, perhaps a port, and then the end or what may follow them. */
const HOST = /(?:\[[\da-f:]+\]|[^\s:/?#]+)(?::\d+)?(?:[/?#]|$)/iy;

/** As lenient as browsers: any scheme, any number of slashes, perhaps a user, and then a host. */
export function isUrl(text: string): boolean {
  const start = /^[a-z][a-z\d.+-]*:\/*/i.exec(text)?.[0].length;
  if (!start) return false;
  const hasHostAt = (index: number): boolean => {
    HOST.lastIndex = index;
    return HOST.test(text);
  };
  const afterUser = text.indexOf('@', start) + 1;
  return hasHostAt(start) || (afterUser > 0 && text[afterUser - 2] !== ':' && hasHostAt(afterUser));
}

/** An e-mail field with `multiple` holds a list, and each check is of one item. */
export function valuesIn(text: string, { type, multiple }: Partial<HTMLInputElement>): string[] {
  return multiple && type === 'email'
    ? String(text)
        .split(',')
        .map((item) => item.trim())
    : [text];
}
