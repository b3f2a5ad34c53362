const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Makes text safe between tags and inside double quotes. The result is printable ASCII. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
