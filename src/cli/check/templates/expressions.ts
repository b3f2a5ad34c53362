// Parses what the slots hold. Each slot gives its expressions, or one finding about its syntax.
import { parseRepeat } from '../../../directives/repeat/syntax.ts';
import { childrenOf, isAssignable, type Node } from '../../../expression/ast.ts';
import { parseStatements } from '../../../expression/parser.ts';
import { splitSegments, type Symbols } from '../../../expression/segments.ts';
import { parseOptions } from '../../../forms/select/options-syntax.ts';
import type { App } from '../app/app.ts';
import { BRACES } from '../app/settings.ts';
import { isConstant, placeOfAll, slice, trim, type Excerpt } from '../files/excerpt.ts';
import { error, quote, warning, type Finding } from '../finding.ts';
import { inOneLine, syntaxError } from './complaints.ts';
import { attributeOf, type Element } from './markup.ts';
import { hasOpenServerTag } from './server-tags.ts';
import { directivesOn, slotsOf, type Slot } from './slots.ts';
import type { Template } from './templates.ts';

export interface Expression {
  written: Excerpt;
  /** Every node of its tree. */
  nodes: Node[];
  /** What a directive may assign to. */
  target?: Node;
  /** Whether it is only a guess that the text is evaluated. */
  isGuess: boolean;
  slot: Slot;
  element: Element;
  template: Template;
}

export interface Reading {
  expressions: Expression[];
  /** The names that `ng-repeat` and `ng-options` declare. */
  locals: Set<string>;
  findings: Finding[];
}

export function readExpressions(templates: Template[], app: App): Reading {
  const reading: Reading = { expressions: [], locals: new Set(), findings: [] };
  for (const template of templates) {
    // What is inside a terminal directive is compiled only if that directive chooses to.
    const inDoubt = new Set<Element | undefined>();
    for (const element of template.elements) {
      const directives = directivesOn(element, app);
      const isTerminal = directives.some(({ fields }) => fields('terminal') && !fields('transclude'));
      const before = reading.findings.length;
      for (const slot of slotsOf(element, app)) new SlotReader({ slot, element, template }, app, reading).read();
      if (isTerminal || inDoubt.has(element.parent)) inDoubt.add(element);
      if (inDoubt.has(element)) for (const finding of reading.findings.slice(before)) finding.severity = 'warning';
    }
  }
  return reading;
}

type Site = Pick<Expression, 'slot' | 'element' | 'template'>;

class SlotReader {
  readonly #site: Site;
  readonly #app: App;
  readonly #reading: Reading;

  constructor(site: Site, app: App, reading: Reading) {
    this.#site = site;
    this.#app = app;
    this.#reading = reading;
  }

  read(): void {
    const { role, value, attribute } = this.#site.slot;
    const bindings = this.#bindingsIn(value);
    if (role === 'text' || role === 'unknown') {
      if (role === 'unknown' && !bindings.length) this.#guess(value);
      for (const binding of bindings) if (!this.#isMessageFormat(binding)) this.#parse(binding);
    } else if (!isConstant(value)) return;
    else if (bindings.length && (this.#hasBraces || typeof this.#attempt(value) === 'string')) {
      this.#interpolated(bindings[0], attribute!.written.text);
    } else if (role === 'repeat' || role === 'options') this.#loop(role, value);
    else if (role === 'model') this.#model(value);
    else this.#parse(value);
  }

  get #hasBraces(): boolean {
    return this.#app.settings.symbols?.startSymbol === BRACES.startSymbol;
  }

  #bindingsIn(value: Excerpt): Excerpt[] {
    const { symbols } = this.#app.settings;
    if (!symbols) return [];
    // A directive's own template may use braces whatever the app's symbols are.
    const isDirectives = this.#site.template.hosts.some((host) => 'directive' in host);
    return [...bindingsIn(value, symbols), ...(isDirectives && !this.#hasBraces ? bindingsIn(value, BRACES) : [])];
  }

  #isMessageFormat({ text }: Excerpt): boolean {
    const mayBeLoaded = this.#app.settings.hasMessageFormat || this.#app.sight === 'part';
    return mayBeLoaded && /,\s{0,99}(?:plural|select)\s{0,99},/.test(text);
  }

  /** The statements, or the parser's complaint. */
  #attempt({ text }: Excerpt): Node[] | string {
    try {
      return parseStatements(text.trim().replace(/^::/, '  '), this.#app.settings.grammar);
    } catch (problem) {
      return (problem as Error).message;
    }
  }

  #parse(value: Excerpt): Node[] | undefined {
    if (!isConstant(value)) return undefined;
    const result = this.#attempt(value);
    if (typeof result !== 'string') return this.#keep(value, result, false);
    const { isPage, excerpt } = this.#site.template.markup;
    const mayBeServers = isPage || !/(?:^|\/)[^./]{1,99}\.(?:html?|[jt]s)$/.test(placeOfAll(excerpt).source.path);
    if (!(mayBeServers && hasOpenServerTag(value.text))) this.#reading.findings.push(syntaxError(trim(value), result));
    return undefined;
  }

  #guess(value: Excerpt): void {
    const result = /[.(]|^\$ctrl$|^vm$/.test(value.text) && isConstant(value) ? this.#attempt(value) : '';
    if (typeof result !== 'string') this.#keep(value, result, true);
  }

  #keep(written: Excerpt, statements: Node[], isGuess: boolean): Node[] {
    const nodes = [...statements];
    for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
    const mayAssign = isGuess || ['model', 'two-way'].includes(this.#site.slot.role);
    this.#reading.expressions.push({
      ...this.#site,
      written,
      nodes,
      isGuess,
      target: mayAssign ? statements[0] : undefined,
    });
    return statements;
  }

  #interpolated(binding: Excerpt, name: string): void {
    const { role, value } = this.#site.slot;
    const { startSymbol, endSymbol } = this.#app.settings.symbols!;
    const place = binding.placeOf(-startSymbol.length, startSymbol.length + binding.text.length + endSymbol.length);
    const advice = `${name} takes an expression, so leave out the ${startSymbol} ${endSymbol}.`;
    const rule = 'interpolation-in-expression';
    const isQuoted =
      typeof this.#attempt(role === 'repeat' ? slice(value, value.text.indexOf(' in ') + 4) : value) !== 'string';
    if (role === 'late' || role === 'options') {
      this.#reading.findings.push(warning(rule, place, `${advice} Otherwise it keeps the first value.`));
    } else if (isQuoted) {
      // `ng-init="url = '{{ … }}'"` is how a server hands a page its values.
      if (!this.#site.template.markup.isPage)
        this.#reading.findings.push(warning(rule, place, `${advice} In quotes they stay as text.`));
    } else this.#reading.findings.push(error(rule, place, advice));
  }

  #model(value: Excerpt): void {
    const statements = this.#parse(value);
    if (!statements || (statements.length === 1 && isAssignable(statements[0]))) return;
    // With `getterSetter` the model is a function, and any expression may give it. An outer template may set that.
    const mayBeSet = this.#app.settings.hasGetterSetter;
    for (let element: Element | undefined = this.#site.element; mayBeSet && element; element = element.parent) {
      if (attributeOf(element, 'ngModelOptions')) return;
    }
    const { written } = this.#site.slot.attribute!;
    const message = `${written.text} cannot assign to ${quote(value.text)}. It takes a name or a property.`;
    this.#reading.findings.push(
      (mayBeSet ? warning : error)('unassignable-model', placeOfAll(value.text ? value : written), message),
    );
  }

  #loop(role: 'repeat' | 'options', value: Excerpt): void {
    let syntax: Record<string, string | undefined>;
    try {
      syntax = { ...(role === 'repeat' ? parseRepeat(value.text) : parseOptions(value.text)), text: undefined };
    } catch (problem) {
      const message = inOneLine((problem as Error).message);
      const place = placeOfAll(value.text ? value : this.#site.slot.attribute!.written);
      if (!hasOpenServerTag(value.text)) this.#reading.findings.push(error(`${role}-syntax`, place, message));
      return;
    }
    const { valueName, keyName, alias, ...parts } = syntax;
    for (const name of [valueName, keyName, alias]) if (name) this.#reading.locals.add(name);
    const before = this.#reading.findings.length;
    for (const part of Object.values(parts)) {
      const start = part && this.#reading.findings.length === before ? value.text.lastIndexOf(part) : -1;
      if (start >= 0) this.#parse(slice(value, start, start + part!.length));
    }
  }
}

function bindingsIn(value: Excerpt, symbols: Symbols): Excerpt[] {
  if (!value.text.includes(symbols.startSymbol)) return [];
  let position = 0;
  return splitSegments(value.text, symbols).expressions.map(({ length }) => {
    const start = value.text.indexOf(symbols.startSymbol, position) + symbols.startSymbol.length;
    position = start + length + symbols.endSymbol.length;
    return slice(value, start, start + length);
  });
}
