// The one table of which attribute or property can load or run something.
import { codedError } from '../util/errors.ts';
import { wordsOf } from '../util/text.ts';
import type { Context } from './contexts.ts';

/** A list of addresses: `srcset`, an SVG animation's `values`, or `ping`. */
export type ListSink = 'srcset' | 'urlList' | 'urlWords';
export type Sink = Context | ListSink;

export const isListSink = (sink: Sink | undefined): sink is ListSink =>
  sink === 'srcset' || sink === 'urlList' || sink === 'urlWords';

/** Rows of `element|name`, in lower case. `*` is any element. `xlink:href` is looked up as `href` first. */
const SHARED: Partial<Record<Sink, string>> = {
  html: '*|srcdoc',
  url: 'a|href area|href blockquote|cite del|cite ins|cite q|cite',
  urlWords: 'a|ping area|ping',
  mediaUrl: 'img|src audio|src video|src source|src track|src video|poster image|href feimage|href',
  srcset: 'img|srcset source|srcset link|imagesrcset',
  resourceUrl: `*|formaction form|action base|href link|href script|href object|data object|codebase applet|code
    applet|codebase head|profile html|manifest`,
};

/** In MathML 3, each of these may be a link. */
const MATHML = `math maction menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot
  mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`;

const ATTRIBUTES: Partial<Record<Sink, string>> = {
  url: `use ${MATHML}`.replace(/\w+/g, '$&|href'),
  mediaUrl: 'body|background table|background td|background th|background',
  resourceUrl: '*|src',
};

const PROPERTIES: Partial<Record<Sink, string>> = {
  html: '*|innerhtml *|outerhtml',
  css: '*|style',
  js: 'script|text script|textcontent script|innertext script|innerhtml',
  url: 'body|background input|src',
  resourceUrl: 'embed|src frame|src iframe|src media|src script|src',
};

const ANIMATIONS = ['animate', 'animatetransform', 'set'];
const ANIMATED_VALUES = ['from', 'to', 'by', 'values'];

function tableOf(...parts: Partial<Record<Sink, string>>[]): Map<string, Sink> {
  const rows = parts.flatMap((part) => Object.entries(part) as [Sink, string][]);
  return new Map(rows.flatMap(([sink, keys]) => wordsOf(keys).map((key) => [key, sink])));
}

const lookUp = (table: Map<string, Sink>, tag: string, name: string): Sink | undefined =>
  table.get(`${tag}|${name}`) ?? table.get(`*|${name}`);

const attributes = tableOf(SHARED, ATTRIBUTES);

const sinkNames = new Set([...attributes.keys()].map((key) => key.split('|')[1]).concat('xlink:href', ANIMATED_VALUES));

/** Whether the attribute is a sink on any element at all. */
export const mayBeSink = (name: string): boolean => sinkNames.has(name);

/** `animated` is the `attributeName` of an SVG animation, which decides where its values end up, if it is known. */
export function attributeSink(tag: string, name: string, animated?: string | null): Sink | undefined {
  if (name === 'xlink:href')
    return ['a', 'image', 'feimage'].includes(tag) ? lookUp(attributes, tag, 'href') : 'resourceUrl';
  if (ANIMATIONS.includes(tag) && (!animated || !/^[\w-]+$/.test(animated.replace('href', ':')))) {
    if (ANIMATED_VALUES.includes(name)) return name === 'values' ? 'urlList' : 'url';
  }
  return lookUp(attributes, tag, name);
}

/** An app may add to the properties, for its custom elements. */
export class PropertySinks {
  readonly #table = tableOf(SHARED, PROPERTIES);

  find(tag: string, property: string): Sink | undefined {
    return lookUp(this.#table, tag, property.toLowerCase());
  }

  add(tag: string, property: string, context: Context): void {
    const key = `${tag}|${property}`.toLowerCase();
    const known = this.#table.get(key);
    if (known && (known === 'srcset' ? 'mediaUrl' : isListSink(known) ? 'url' : known) !== context) {
      throw codedError(
        '$compile:ctxoverride',
        `${tag}.${property} is a '${known}' context, and cannot become '${context}'`,
        DEV && 'Remove this call to addPropertySecurityContext.',
      );
    }
    this.#table.set(key, known ?? context);
  }
}

export const isEventHandlerName = (name: string): boolean => /^(?:on[a-z]+|formaction)$/.test(name);

/** Whether the property is one part of a link's address. */
export const isLinkPart = (tag: string, property: string): boolean =>
  (tag === 'a' || tag === 'area') &&
  /^(?:protocol|username|password|host|hostname|port|pathname|search|hash)$/.test(property);
