import { escapeHtml } from './escape.ts';
import { findLink, type Link } from './find-link.ts';

type Attributes = Record<string, unknown>;
type AttributeSource = Attributes | ((url: string) => Attributes);
type Linky = (text: unknown, target?: string | null, attributes?: AttributeSource) => string | null | undefined;

const linkyError = angular.$$minErr('linky');
const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

function writeAnchor({ url, label }: Link, target: string | null | undefined, source?: AttributeSource): string {
  const custom = typeof source === 'function' ? source(url) : source;
  const attributes: [string, unknown][] = [];
  // The parser keeps the first of two attributes with one name, so the custom ones win.
  if (typeof custom === 'object') for (const name in custom) attributes.push([name, custom[name]]);
  if (target !== undefined) attributes.push(['target', target ?? '']);
  attributes.push(['href', url]);

  const written = attributes
    .filter(([name]) => ATTRIBUTE_NAME.test(name))
    .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`);
  return `<a${written.join('')}>${escapeHtml(label)}</a>`;
}

/** Turns plain text into sanitized HTML in which web and mail addresses are links. */
export function linkyFilter(sanitize: (html: string) => string): Linky {
  return (text, target, attributes) => {
    if (text === undefined || text === null || text === '') return text;
    if (typeof text !== 'string') {
      throw linkyError('notstring', DEV ? 'linky takes text, and was given {0}. Convert it first.' : '{0}', text);
    }

    let html = '';
    let written = 0;
    const words = /\S+/g;
    for (let word = words.exec(text); word; word = words.exec(text)) {
      const { index } = word;
      const link = findLink(word[0]);
      if (!link) continue;
      html += escapeHtml(text.slice(written, index + link.start)) + writeAnchor(link, target, attributes);
      written = index + link.end;
    }
    return sanitize(html + escapeHtml(text.slice(written)));
  };
}
