/** A surrogate pair, or any character that is not printable ASCII or is one of `" & < >`. */
const SPECIAL = /[\ud800-\udbff][\udc00-\udfff]|[^ !#-%'-;=?-~]/g;

const entityFor = (character: string): string =>
  character === '&'
    ? '&amp;'
    : character === '<'
      ? '&lt;'
      : character === '>'
        ? '&gt;'
        : `&#${character.codePointAt(0)};`;

/** Makes text safe between tags and inside double quotes. The result is printable ASCII. */
export const escapeHtml = (text: string): string => text.replace(SPECIAL, entityFor);
