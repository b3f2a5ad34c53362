import fc from 'fast-check';
import { expect, test } from 'vitest';

// `npm run fuzz` sets the first. The second repeats a long run that failed, from the seed in its report.
const { VITE_FUZZ: isLong, VITE_FUZZ_SEED: givenSeed } = import.meta.env;
const seed = Number(givenSeed ?? (isLong ? Date.now() % 2 ** 31 : 5));

/** The least share of the runs that must end in each of a test's outcomes. */
const RARE = 0.02;

/**
 * A test that `check` passes on generated values: a few hundred fixed ones, or many new ones under `npm run fuzz`.
 * A check that can pass in several ways returns a word for the way, and lists in `outcomes` those that must occur.
 * Without that, code that refused everything would pass.
 */
export function fuzz(name, arbitraries, check, { outcomes = [], runs = 400 } = {}) {
  test(name, { timeout: 600_000 }, () => {
    const seen = [];
    const property = fc.property(...arbitraries, (...values) => void seen.push(check(...values)));
    fc.assert(property, { seed, numRuns: isLong ? 30_000 : runs });
    for (const outcome of outcomes) {
      const share = seen.filter((each) => each === outcome).length / seen.length;
      expect(share, `The share of runs that ended as '${outcome}'`).toBeGreaterThanOrEqual(RARE);
    }
  });
}

/** Text joined from pieces: the words of `list`, and any `others`. */
export function soup(list, others = [], maxLength = 12) {
  const piece = fc.constantFrom(...list.trim().split(/\s+/), ...others);
  return fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
}

/** Any UTF-16 text, with halves of surrogate pairs and the characters that delimit things. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  soup(`a % %2F %25 & = + ? # / ; , . : \\ ' " < > {{ }} __proto__ é 🙂`, [' ', '\r', '\n', '\0', '\ud83d']),
);

export const dateBetween = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });

/** Text that is a date or a time, or nearly one. */
export const dateLike = soup('2016 0000 03 13 99 1 - : T W Z + . 2016-03-13 T02:30', [' '], 8);

/** Characters that a reader of an address does not see, and that parsers disagree on. */
export const UNSEEN = [' ', '\t', '\n', '\u0001', '\u00A0', '\u3000'];
