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
/** At the end of a word, these belong to the sentence. The last are quotation marks, and Arabic and CJK stops. */
const PUNCTUATION = `.,:;!?(){}[]<>"'…‘’“”«»‹›،؛؟。、，．：；！？（）「」『』【】`;
const OPENERS = '([{（';
const CLOSERS = ')]}）';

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

/** Where an address ends that has brackets or quotes of its own to close, as in `/Fig_(fruit)` or `?name='fig'`. */
function endOfPairs(word: string, start: number, end: number): number {
  const unclosed = [0, 0, 0, 0];
  let isQuoted = false;
  for (let at = start; at < word.length; at++) {
    const character = word[at];
    const [opens, closes] = [OPENERS.indexOf(character), CLOSERS.indexOf(character)];
    const isPaired = closes < 0 ? character === "'" && isQuoted : unclosed[closes] > 0;
    if (isPaired) end = Math.max(end, at + 1);
    else if (closes >= 0 && at >= end) break;

    if (opens >= 0) unclosed[opens]++;
    else if (closes >= 0 && isPaired) unclosed[closes]--;
    // One that follows a letter is an apostrophe.
    else if (character === "'") isQuoted = !isQuoted && '=(,'.includes(word[at - 1]);
  }
  return end;
}

/** Finds the link in a run of text without white space. It reaches to the closing punctuation, so one at most fits. */
export function findLink(word: string): Link | undefined {
  let end = word.length;
  while (end > 0 && PUNCTUATION.includes(word[end - 1])) end--;

  const text = word.slice(0, end);
  const web = WEB_PREFIX.exec(text);
  const mail = findMailLink(text);
  if (!web || (mail && mail.start < web.index)) return mail;

  if (end < word.length) end = endOfPairs(word, web.index, end);
  const label = word.slice(web.index, end);
  return { start: web.index, end, url: web[1] ? `http://${label}` : label, label };
}
