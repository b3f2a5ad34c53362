// Plays one scenario on our build and on AngularJS 1.8.3, each in a frame of its own, and compares what they note.
import ourSource from '@dist/angular?raw';
import referenceSource from 'angular/angular.min.js?raw';
import fc from 'fast-check';
import jQuerySource from 'jquery/dist/jquery.min.js?raw';
import { expect, it } from 'vitest';
import { runInFrame } from './frame.ts';
import { play } from './twin-stage.ts';

/** In Firefox a blank frame does not resolve addresses against its parent's, and 1.8.3 needs it to. */
const INHERIT_BASE = `document.head.appendChild(document.createElement('base')).href = parent.location.href`;

const frames = new Map();
const named = (source, name) => `${source}\n//# sourceURL=twin-${name}.js`;

function playOn(source, scenario, input, { noUnsafeEval = false, withJQuery = false, helpers = {} }) {
  const key = `${source === ourSource} ${withJQuery}`;
  if (!frames.has(key)) {
    const frame = runInFrame([INHERIT_BASE, withJQuery ? jQuerySource : '', named(source, 'framework')]);
    frames.set(key, Object.assign(frame, { play: frame.eval(named(`(${play})`, 'stage')) }));
  }
  const frame = frames.get(key);
  const carry = (fn) => frame.eval(`(${fn})`);
  const carried = Object.fromEntries(Object.entries(helpers).map(([name, helper]) => [name, carry(helper)]));
  frame.angular.$$csp().noUnsafeEval = noUnsafeEval;
  const { notes, crashes, result } = frame.play(carry(scenario), JSON.stringify(input), carried);
  return { notes: [...notes], crashes: [...crashes], result };
}

/** Returns 1.8.3's crashes. Two crashes agree whenever their classes do, so their agreement proves little. */
function compare(scenario, input, { expectOfOurs, ...options }) {
  const expected = playOn(referenceSource, scenario, input, { ...options, noUnsafeEval: false });
  expect(expected.notes).not.toEqual([]);
  const actual = playOn(ourSource, scenario, input, options);
  expect(actual.notes).toEqual(expected.notes);
  expectOfOurs?.(actual.result);
  return expected.crashes;
}

/**
 * Options: `noUnsafeEval` and `withJQuery`; `helpers`, self-contained functions to add to the scenario's tools; and
 * `expectOfOurs(result)`, to check what the scenario returned on our build.
 */
export function expectSame(scenario, input = null, options = {}) {
  const crashes = compare(scenario, input, options);
  expect(crashes, `Errors without a code, which throws() did not announce:\n${crashes.join('\n')}\n`).toEqual([]);
}

/** A test that passes when the scenario goes as it does on 1.8.3. */
export const same = (name, scenario) => it(name, () => expectSame(scenario));

/**
 * Like `same`, for each generated input. `breaksReference(play)` leaves out those that meet a fault of 1.8.3's, and
 * `crashShare` is the greatest share of the rest that may raise an error without a code.
 */
export function sameForAll(
  name,
  inputs,
  scenario,
  { numRuns = 200, crashShare = 0, breaksReference, ...options } = {},
) {
  it(name, { timeout: 120_000 }, () => {
    const crashed = [];
    const property = fc.property(inputs, (input) => {
      if (breaksReference)
        fc.pre(
          !breaksReference(() => playOn(referenceSource, scenario, input, { ...options, noUnsafeEval: false }).notes),
        );
      crashed.push(...compare(scenario, input, options).slice(0, 1));
    });
    fc.assert(property, { seed: 2, numRuns });
    const message = `Runs that raised an error without a code, such as ${crashed[0]}`;
    expect(crashed.length / numRuns, message).toBeLessThanOrEqual(crashShare);
  });
}

export const oneOf = (...values) => fc.constantFrom(...values);
export const some = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
