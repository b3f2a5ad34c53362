// Finds the directives on a node, and fills in its attributes.
import { booleanPropertyOf, tagNameOf } from '../dom/attributes.ts';
import { changeClasses } from '../dom/classes.ts';
import { isHtml, plainElement } from '../dom/tree.ts';
import { COMMENT_NODE, ELEMENT_NODE } from '../dom/types.ts';
import { hasOwn } from '../util/collections.ts';
import { isStock } from '../util/functions.ts';
import { camelToKebab, wordsOf } from '../util/text.ts';
import type { Attributes } from './attributes.ts';
import { interpolationDirective, propertyDirective } from './bound-attributes.ts';
import type { Environment } from './environment.ts';
import { eventDirective } from './events.ts';
import { normalize, withoutPrefix } from './names.ts';
import type { Directive, Use } from './types.ts';

/** Which directives to leave out. */
export interface Exclusions {
  /** Those of this priority or more, which have already run. */
  maxPriority?: number;
  /** The one whose template this node is the root of. */
  ignored?: string;
  disabled?: ReadonlySet<string>;
  /** The attributes of the element that this node replaces, which win over host attributes. */
  inherited?: string[];
}

export interface Collected {
  uses: Use[];
  attrs: Attributes;
}

/** The directives on a node, in the order in which they run. */
export function collect(node: Node, exclusions: Exclusions, env: Environment): Collected {
  const collector = new Collector(node, exclusions, env);
  const { uses } = collector;
  const added = uses.filter(
    ({ definition }) =>
      definition.hostAttributes && !isStopped(definition, uses) && addHostAttributes(node, definition, exclusions),
  );
  // Host attributes may bring directives, and those may have host attributes of their own.
  return added.length ? collect(node, exclusions, env) : collector;
}

/** Whether a terminal directive keeps this one from running. One that transcludes its element only puts it off. */
const isStopped = ({ priority }: Directive, uses: Use[]): boolean =>
  uses.some(({ definition: other }) => other.terminal && other.transclude !== 'element' && other.priority! > priority!);

function addHostAttributes(node: Node, { hostAttributes }: Directive, { inherited = [] }: Exclusions): boolean {
  if (node.nodeType !== ELEMENT_NODE) return false;
  const element = node as Element;
  // `ng-attr-title` and `title` are one attribute to their author, as are all the spellings of a name.
  const keyOf = (name: string): string =>
    normalize(normalize(name.toLowerCase()).replace(/^ngAttr(?=[A-Z])/, '')).toLowerCase();
  const written = new Set([...element.getAttributeNames(), ...inherited].map(keyOf));
  const before = [element.attributes.length, element.getAttribute('class')].join();
  for (const [given, value] of Object.entries(hostAttributes!)) {
    const name = /^[a-z]+[A-Z]/.test(given) && isHtml(element) ? camelToKebab(given) : given;
    if (value == null) continue;
    if (name === 'class') addHostClasses(element, String(value));
    else if (!written.has(keyOf(name))) element.setAttribute(name, String(value));
  }
  return before !== [element.attributes.length, element.getAttribute('class')].join();
}

/** Text with a binding in it is joined whole, since its words are not class names. */
function addHostClasses(element: Element, classes: string): void {
  const written = element.getAttribute('class') ?? '';
  if (/^[\w\s-]*$/.test(classes + written)) changeClasses(element, wordsOf(classes), []);
  else if (!` ${written} `.includes(` ${classes} `)) element.setAttribute('class', `${written} ${classes}`.trim());
}

function inRunningOrder({ definition: a }: Use, { definition: b }: Use): number {
  const byName = a.name && b.name && a.name !== b.name && (a.name < b.name ? -1 : 1);
  return b.priority! - a.priority! || byName || (a.name && b.name ? a.index! - b.index! : 0);
}

class Collector implements Collected {
  readonly uses: Use[] = [];
  readonly attrs: Attributes;
  readonly #exclusions: Exclusions;
  readonly #env: Environment;

  constructor(node: Node, exclusions: Exclusions, env: Environment) {
    this.#exclusions = exclusions;
    this.#env = env;
    this.attrs = new env.Attributes();
    this.attrs.$attr = {};
    if (node.nodeType === ELEMENT_NODE) this.#fromElement(node as Element);
    else if (node.nodeType === COMMENT_NODE && env.settings.commentDirectivesEnabled)
      this.#fromComment(node.nodeValue!);
    this.uses.sort(inRunningOrder);
  }

  #fromElement(element: Element): void {
    const tag = tagNameOf(element);
    this.#add(normalize(tag), 'E');
    // A form's fields hide its properties of the same name.
    const { getAttribute, getAttributeNames } = tag === 'form' ? plainElement() : element;
    for (const name of getAttributeNames.call(element)) {
      const text = getAttribute.call(element, name)!;
      this.#fromAttribute(element, name, this.#env.hooks.attributeText?.(text) ?? text);
    }
    // Browsers restore a hidden field's value on reload, over the binding that would have set it.
    if (tag === 'input' && element.getAttribute('type') === 'hidden') element.setAttribute('autocomplete', 'off');
    if (!this.#env.settings.cssClassDirectivesEnabled) return;
    const classes = getAttribute.call(element, 'class');
    if (!classes) return;
    for (const part of classes.match(/[\w-]+(?::[^;]+)?/g) ?? []) {
      const colon = part.indexOf(':');
      const key = normalize(colon < 0 ? part : part.slice(0, colon));
      if (this.#add(key, 'C')) this.attrs[key] = (colon < 0 ? undefined : part.slice(colon + 1).trim()) as string;
    }
  }

  #fromAttribute(element: Element, written: string, text: string): void {
    const { attrs } = this;
    const fullKey = normalize(written.toLowerCase());
    const kind = /^ng(Attr|Prop|On)[A-Z]/.exec(fullKey)?.[1];
    // HTML has no upper case in names, so `view_box` stands for `viewBox`.
    let domName = kind
      ? withoutPrefix(written)
          .toLowerCase()
          .slice(kind.length + 4)
          .replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
      : written;

    if (kind === 'Prop' || kind === 'On') {
      attrs[fullKey] = text;
      attrs.$attr[fullKey] = written;
      const definition =
        kind === 'Prop'
          ? propertyDirective(element, fullKey, domName, this.#env)
          : { ...eventDirective(fullKey, domName, this.#env), priority: 0 };
      if (!this.#exclusions.disabled?.has(fullKey)) this.uses.push({ definition });
      return;
    }

    let range: Use['range'];
    if (
      !kind &&
      /.Start$/.test(fullKey) &&
      this.#env.registry.find(fullKey.slice(0, -5)).some((each) => each.multiElement)
    ) {
      range = [written, `${written.slice(0, -5)}end`];
      domName = written.slice(0, -6);
    }
    const key = domName === written ? fullKey : normalize(domName.toLowerCase());
    attrs.$attr[key] = domName;
    if (kind || !hasOwn(attrs, key)) attrs[key] = (booleanPropertyOf(element, key) ? true : text) as string;

    const isPlain = !kind && isStock(this.#env.interpolate) && !text.includes(this.#env.interpolate.startSymbol());
    const definition =
      !isPlain && interpolationDirective({ element, key, domName, text, isExplicit: Boolean(kind) }, this.#env);
    if (definition) this.uses.push({ definition });
    this.#add(key, 'A', range);
  }

  #fromComment(text: string): void {
    const [, word, value] = /^\s*directive:\s*([\w-]+)\s([^]*)$/.exec(text) ?? [];
    if (word && this.#add(normalize(word), 'M')) this.attrs[normalize(word)] = value.trim();
  }

  #add(name: string, place: 'E' | 'A' | 'C' | 'M', range?: Use['range']): boolean {
    const { maxPriority, ignored, disabled } = this.#exclusions;
    if (name === ignored || disabled?.has(name)) return false;
    const before = this.uses.length;
    for (const definition of this.#env.registry.find(name)) {
      const hasRun = maxPriority !== undefined && !(maxPriority > definition.priority!);
      if (!hasRun && definition.restrict!.includes(place)) this.uses.push({ definition, range });
    }
    return this.uses.length > before;
  }
}
