// Reads HTML as a browser does, into a flat list of elements that know where they were written.
import {
  defaultTreeAdapter,
  html,
  parse,
  parseFragment,
  type DefaultTreeAdapterTypes as Tree,
  type Token,
} from 'parse5';
import { normalize } from '../../../compiler/names.ts';
import { decoded, slice, trim, type Excerpt } from '../files/excerpt.ts';
import { coverServerTags } from './server-tags.ts';

export interface Attribute {
  /** As directives are named: `ngModel` for `data-ng-model`. */
  name: string;
  written: Excerpt;
  value: Excerpt;
}

export interface Element {
  /** In lower case. */
  tag: string;
  written: Excerpt;
  /** Whether it is SVG's or MathML's. */
  isForeign: boolean;
  attributes: Attribute[];
  texts: Excerpt[];
  parent: Element | undefined;
}

export interface Markup {
  excerpt: Excerpt;
  /** Whether it is a whole document. */
  isPage: boolean;
  /** Parents come before their children. The first stands for the whole, and has no tag. */
  elements: Element[];
}

/** Browsers stop nesting here too. The parser's time grows with the square of the depth. */
export const MAX_NESTING = 512;

const ENTITY = /&#?\w{1,32};?/y;

export const attributeOf = (element: Element, name: string): Attribute | undefined =>
  element.attributes.find((attribute) => attribute.name === name);

/** Undefined if it is nested too deeply. */
export function parseMarkup(original: Excerpt): Markup | undefined {
  const excerpt = { ...original, text: coverServerTags(original.text, original.placeOf(0, 0).source.path) };
  const isPage = /<(?:!doctype|html|head|body)[\s>]/i.test(excerpt.text);
  const tree = parseTree(excerpt.text, isPage);
  if (!tree) return undefined;

  const root: Element = {
    tag: '',
    written: slice(excerpt, 0, 0),
    isForeign: false,
    attributes: [],
    texts: [],
    parent: undefined,
  };
  const queue: [Tree.ParentNode, Element][] = [[tree, root]];
  for (const [{ childNodes }, parent] of queue) {
    for (const node of childNodes) {
      const location = node.sourceCodeLocation;
      if ('tagName' in node) queue.push([node, toElement(node, parent, excerpt)]);
      else if ('value' in node && location) {
        parent.texts.push(decoded(slice(excerpt, location.startOffset, location.endOffset), node.value, ENTITY));
      }
    }
  }
  return { excerpt, isPage, elements: queue.map(([, element]) => element) };
}

function parseTree(text: string, isPage: boolean): Tree.ParentNode | undefined {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_NESTING) throw new RangeError('Nested too deeply');
    },
    onItemPop: (): void => void depth--,
  };
  const options = { sourceCodeLocationInfo: true, treeAdapter };
  // A server's tag before `<html>` would count as text, after which the attributes of `<html>` lose their places.
  const start = Math.max(0, text.search(/<html[\s>]/i));
  try {
    return isPage ? parse(' '.repeat(start) + text.slice(start), options) : parseFragment(text, options);
  } catch (problem) {
    if (problem instanceof RangeError) return undefined;
    throw problem;
  }
}

function toElement(node: Tree.Element, parent: Element, excerpt: Excerpt): Element {
  const tag = node.tagName.toLowerCase();
  const location = node.sourceCodeLocation;
  const start = location ? location.startOffset + 1 : 0;
  const attributes = node.attrs.map(({ name, prefix, value }) => {
    const written = (prefix ? `${prefix}:${name}` : name).toLowerCase();
    return toAttribute(written, value, location?.attrs?.[written], excerpt);
  });
  return {
    tag,
    written: slice(excerpt, start, start + tag.length),
    isForeign: node.namespaceURI !== html.NS.HTML,
    attributes,
    texts: [],
    parent,
  };
}

function toAttribute(name: string, value: string, location: Token.Location | undefined, excerpt: Excerpt): Attribute {
  // The parser keeps no place for what it moves from a stray `<body>` to the real one.
  const { startOffset = excerpt.text.toLowerCase().indexOf(name), endOffset } = location ?? {};
  const start = Math.max(startOffset, 0);
  const afterName = slice(excerpt, start + name.length, endOffset ?? start + name.length + value.length + 3);
  const assigned = trim(slice(afterName, afterName.text.indexOf('=') + 1));
  const raw = /^["']/.test(assigned.text) ? slice(assigned, 1, -1) : assigned;
  return {
    name: normalize(name),
    written: slice(excerpt, start, start + name.length),
    value: decoded(raw, value, ENTITY),
  };
}
