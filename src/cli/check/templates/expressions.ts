// Parses what the slots hold. Each slot gives its expressions, or one finding about its syntax.
import { parseRepeat } from '../../../directives/repeat/syntax.ts';
import { childrenOf, isAssignable, type Node } from '../../../expression/ast.ts';
import { parseStatements } from '../../../expression/parser.ts';
import { parseOptions } from '../../../forms/select/options-syntax.ts';
import type { App } from '../app/app.ts';
import { BRACES } from '../app/settings.ts';
import { isConstant, placeOfAll, slice, trim, type Excerpt } from '../files/excerpt.ts';
import { error, quote, warning, type Finding } from '../finding.ts';
import { inOneLine, syntaxError } from './complaints.ts';
import { bindingsIn, interpolationFinding } from './interpolation.ts';
import { attributeOf, type Element } from './markup.ts';
import { mayBeFilledIn } from './server-tags.ts';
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
    const { role, value } = this.#site.slot;
    const bindings = this.#bindingsIn(value);
    if (role === 'text' || role === 'unknown') {
      if (role === 'unknown' && !bindings.length) this.#guess(value);
      for (const binding of bindings) if (!this.#isMessageFormat(binding)) this.#parse(binding);
    } else if (!isConstant(value)) return;
    else if (bindings.length && (this.#hasBraces || typeof this.#attempt(value) === 'string')) {
      const expression = role === 'repeat' ? slice(value, value.text.indexOf(' in ') + 4) : value;
      const isQuoted = typeof this.#attempt(expression) !== 'string';
      const finding = interpolationFinding(bindings[0], this.#site, { isQuoted, symbols: this.#app.settings.symbols! });
      if (finding) this.#reading.findings.push(finding);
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
    if (!this.#mayBeFilledIn(value)) this.#reading.findings.push(syntaxError(trim(value), result));
    return undefined;
  }

  #mayBeFilledIn(value: Excerpt): boolean {
    // An app changes its symbols because the braces are the server's.
    if (!this.#hasBraces && value.text.includes(BRACES.startSymbol)) return true;
    return mayBeFilledIn(value.text, {
      path: placeOfAll(value).source.path,
      isPage: this.#site.template.markup.isPage,
    });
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
      if (!this.#mayBeFilledIn(value)) this.#reading.findings.push(error(`${role}-syntax`, place, message));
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
