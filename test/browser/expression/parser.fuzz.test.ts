import fc from 'fast-check';
import { expect } from 'vitest';
import { anyText, fuzz, soup } from '../../support/fuzz.ts';
import { BACK_ENDS, injectorWith } from '../../support/back-ends.ts';

const injectors = BACK_ENDS.map((backEnd) => injectorWith(backEnd));
const parsers = injectors.map((injector) => injector.get('$parse'));
const interpolate = injectors[0].get('$interpolate');

const TOKENS = `a b f 0 1 .5 1e3 1e 'x' "y" ' " \\ \\u00 + - * / % ! = == === < >= && || ?? ?. ? : :: ; , . ( ) [ ] { }
  |json this null \` \${ /* // #`;
const quoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** A value, or the kind of error. Only running an expression may raise one that has no code. */
function outcomeOf(parse, source) {
  let expression;
  try {
    expression = parse(source);
  } catch (error) {
    expect(error.message).toMatch(/^\[\$(parse|injector):\w+\]/);
    return error.message;
  }
  try {
    return { value: expression({ a: { b: 2 }, b: 3, f: Math.abs }) };
  } catch (error) {
    return error.name;
  }
}

fuzz(
  'any text is an expression that both back ends agree on, or gets a coded error',
  [fc.oneof(soup(TOKENS, [' ', '\n', '\u2028'], 4), soup(TOKENS, [' ']), anyText)],
  (source) => {
    const outcome = outcomeOf(parsers[0], source);
    expect(outcome).toEqual(outcomeOf(parsers[1], source));
    return typeof outcome === 'string' ? 'error' : outcome.value !== undefined && 'value';
  },
  { outcomes: ['value', 'error'] },
);

fuzz('a quoted text is that text, as a value and as a key', [anyText], (text) => {
  for (const parse of parsers) {
    expect(parse(quoted(text))()).toBe(text);
    expect(Object.keys(parse(`{${quoted(text)}: 1}`)())).toEqual([text]);
  }
});

fuzz('a written number is that number', [fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })], (number) => {
  for (const parse of parsers) expect(parse(String(number))()).toBe(number);
});

const plain = soup(`a } }} ' " ( ]`, [' ', '\r\n'], 4);

fuzz('bindings end where their expressions do', [fc.array(fc.tuple(plain, anyText)), plain], (parts, last) => {
  const template = parts.map(([before, text]) => `${before}{{{a: {b: ${quoted(text)}}}.a.b}}`).join('') + last;
  expect(interpolate(template)({})).toBe(parts.flat().join('') + last);
});

fuzz('a bound value is never read as a template', [anyText], (value) => {
  expect(interpolate('<{{value}}|{{value}}>')({ value })).toBe(`<${value}|${value}>`);
});

fuzz(
  'any template is cut into its own parts, or gets a coded error',
  [soup(`{{ }} { } ' " a 1 [ ]`, [' '])],
  (text) => {
    let expressions;
    try {
      ({ expressions } = interpolate(text));
    } catch (error) {
      expect(error.message).toMatch(/^\[\$parse:\w+\]/);
      return 'error';
    }
    for (const expression of expressions) expect(text).toContain(`{{${expression}}}`);
    return expressions.length && 'cut';
  },
  { outcomes: ['cut', 'error'], runs: 1000 },
);
