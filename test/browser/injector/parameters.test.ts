import { describe, expect, test } from 'vitest';

describe('injection by parameter name', () => {
  // Made from text, so that no build step rewrites them.
  const evaluate = (source) => new Function(`return (${source})`)();

  test.each([
    'class { method(x) {} constructor(a, b) {} }',
    'class A { static constructor(x) {} get y() {} constructor(a, b) {} }',
    'class { field = (x) => x; #own = f(1); static { (1); } constructor(a, b) {} }',
    `class { m() { return new this.constructor(x) + '}' + "constructor(y)"; } 'constructor'(a, b) {} }`,
    'class { m() { return `${`}`}${{ x: 1 }.x}{`; } constructor(a, b) {} }',
    'class { m() { return /[/{]\\/}/.test(x) / 2; } constructor(a, b) {} }',
    'class { m() { return this.i++ / 2; } constructor(a, b) {} }',
    'class { m() { return this.in / 2; } constructor(a, b) {} }',
    'class { m() { return 1. / 2; } constructor(a, b) {} }',
    "class { m(x) { if (x) /'/.test(x); } constructor(a, b) {} }",
    'class { /* constructor(x) */ // {\n constructor(a /* , y */, // z\r\n b,) {} }',
    'class { m() { class B { constructor(x) {} } } constructor(a, b) {} }',
    'class extends (class { constructor(x) {} }) { m(y) {} constructor(a, b) {} }',
    'class extends class { constructor(x) {} } { constructor(a, b) {} }',
    'class extends class { constructor(a, b) {} } { m(x) {} }',
    'function (a, b = f(1, ")")) {}',
    'async function* name(a, b) {}',
    'async (a, b) => (x) => x',
    '{ method(a, b) {} }.method',
    '{ [String(1)](a, b) {} }[1]',
    '{ class(a, b) {} }.class',
  ])('reads a and b from %s', (source) => {
    expect(angular.injector().annotate(evaluate(source))).toEqual(['a', 'b']);
  });

  test.each(['a => f(b)', 'async a => f(b)'])('reads a from %s', (source) => {
    expect(angular.injector().annotate(evaluate(source))).toEqual(['a']);
  });

  test('gives a subclass its own services after its base class has had others', () => {
    const injector = angular.injector(['ng']);
    const Base = evaluate('class { m() {} constructor($q) { this.service = $q; } }');
    const Derived = evaluate('(Base) => class extends Base { constructor($log) { super($log); } }')(Base);
    expect(injector.instantiate(Base).service).toBe(injector.get('$q'));
    expect(injector.instantiate(Derived).service).toBe(injector.get('$log'));
  });
});
