// Many tests claim to run on one back end or the other. These make sure that the two ways of choosing one work.
import { describe, expect, it, vi } from 'vitest';
import { BACK_ENDS, injectorWith } from '../../support/back-ends.ts';
import { expectSame } from '../../support/twins.ts';

function countFunctions({ note, start }) {
  const { scope } = start();
  const { Function: original } = window;
  let made = 0;
  window.Function = new Proxy(original, { construct: (target, args) => (made++, new target(...args)) });
  try {
    note(scope.$eval('a + 1', { a: 1 }));
  } finally {
    window.Function = original;
  }
  return made;
}

describe.each(BACK_ENDS)('an expression run as %s makes code from text only if that is its way', (backEnd) => {
  const generates = backEnd === 'generated code';

  it('in the page', () => {
    const parse = injectorWith(backEnd).get('$parse');
    const spy = vi.spyOn(window, 'Function');
    expect(parse('a + 1')({ a: 1 })).toBe(2);
    expect(spy.mock.calls.length > 0).toBe(generates);
  });

  it('beside 1.8.3', () =>
    expectSame(countFunctions, null, {
      noUnsafeEval: !generates,
      expectOfOurs: (made) => expect(made > 0).toBe(generates),
    }));
});
