// Seeded data, so that every contender works on the same rows.
const WORDS = 'amber brisk cedar dusty eager fuzzy giant hazel ivory jolly kelp lunar mossy noble ochre plum'.split(
  ' ',
);

let seed = 1;
let lastId = 0;

export const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
export const word = () => WORDS[random(WORDS.length)];
export const phrase = () => `${word()} ${word()} ${word()}`;
export const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(++lastId, index));

/** Fails the benchmark when the page does not show the model. */
export function expectSame(shown, wanted) {
  const index = wanted.findIndex((value, at) => shown[at] !== value);
  if (index < 0 && shown.length === wanted.length) return;
  throw new Error(
    `The page shows ${shown.length} of ${wanted.length} items, with '${shown[index]}' for '${wanted[index]}'`,
  );
}

export const textsOf = (selector) => Array.from(document.querySelectorAll(selector), (node) => node.textContent.trim());
