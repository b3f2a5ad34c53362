export interface Link {
  /** Where the link stands in its word. */
  start: number;
  end: number;
  url: string;
  label: string;
}

const WEB_PREFIX = /(?:https?:\/\/|s?ftp:\/\/|(www\.))./i;
const AT_SIGN = /[\w.%+-]@./;
const MAILBOX_CHARACTER = /[\w.%+-]/;
const MAILTO = 'mailto:';
/** At the end of a word, these belong to the sentence. */
const PUNCTUATION = '.,;(){}<>"\u2019\u201d';

function findWebLink(text: string): Link | undefined {
  const match = WEB_PREFIX.exec(text);
  if (!match) return undefined;
  const label = text.slice(match.index);
  return { start: match.index, end: text.length, url: match[1] ? `http://${label}` : label, label };
}

function findMailLink(text: string): Link | undefined {
  // Working back from the @ reads each character once. Trying each start in turn is quadratic (CVE-2025-4690).
  let start = text.search(AT_SIGN);
  if (start < 0) return undefined;
  while (MAILBOX_CHARACTER.test(text.charAt(start - 1))) start--;

  const label = text.slice(start);
  const before = text.slice(0, start).slice(-MAILTO.length);
  const scheme = before.toLowerCase() === MAILTO ? before : '';
  return { start: start - scheme.length, end: text.length, url: (scheme || MAILTO) + label, label };
}

/** Finds the link in a run of text without white space. It reaches to the closing punctuation, so one at most fits. */
export function findLink(word: string): Link | undefined {
  let end = word.length;
  while (end > 0 && PUNCTUATION.includes(word[end - 1])) end--;

  const text = word.slice(0, end);
  const web = findWebLink(text);
  const mail = findMailLink(text);
  return web && mail && mail.start < web.start ? mail : (web ?? mail);
}
