const SPACE = ' \t\n\f\r';

/**
 * Passes each address in a `srcset` through `check`. It cuts the text as the HTML standard's parser does, so that it
 * sees every candidate that the browser would, whatever its descriptor.
 */
export function cleanSrcset(given: string, check: (url: string) => unknown): string {
  // A browser reads `a.png,b.png` as one address, but apps written for 1.8.3 mean two.
  const text = /\s|^data:/.test(given.trim()) ? given : given.replace(/,/g, ', ');
  const candidates: string[] = [];
  let index = 0;
  const takeWhile = (accepts: (character: string) => boolean): string => {
    const start = index;
    while (index < text.length && accepts(text[index])) index++;
    return text.slice(start, index);
  };

  for (;;) {
    takeWhile((character) => character === ',' || SPACE.includes(character));
    const word = takeWhile((character) => !SPACE.includes(character));
    if (!word) return candidates.join(',').trimEnd();

    let end = word.length;
    while (word[end - 1] === ',') end--;
    let inParentheses = false;
    const descriptor =
      end < word.length
        ? ''
        : takeWhile((character) => {
            if (character === (inParentheses ? ')' : '(')) inParentheses = !inParentheses;
            return inParentheses || character !== ',';
          }).trimStart();
    // Disarming may trim an address down to a comma, after which the descriptor would be read as a candidate.
    const url = String(check(word.slice(0, end))).replace(/,$/, '%2C');
    // The space ends the address: without it, the next candidate would become part of this one.
    candidates.push(`${url} ${descriptor}`);
  }
}
