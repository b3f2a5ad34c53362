import { assign, isInheritedMethod, toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { markStock } from '../util/functions.ts';
import { isObject } from '../util/kinds.ts';
import { kebabToCamel } from '../util/text.ts';
import type { Dictionary, SomeFunction } from '../util/types.ts';
import { readAttribute, tagNameOf, writeAttribute } from './attributes.ts';
import { addClass, hasClass, removeClass, toggleClass } from './classes.ts';
import { off, on, one, triggerHandler } from './events.ts';
import { setInnerHtml } from './html.ts';
import { jqLite, nodesOf, ready } from './jqlite.ts';
import { lookups, release } from './library-data.ts';
import { wrap } from './library.ts';
import { data, removeData } from './store.ts';
import { insert, insertAfter } from './tree.ts';
import {
  ELEMENT_NODE,
  FRAGMENT_NODE,
  TEXT_NODE,
  type Content,
  type Elements,
  type Handler,
  type Markup,
} from './types.ts';

type Method = (this: Elements, first?: never, second?: never, third?: never) => unknown;
type NodeAction = (node: HTMLElement, first: never, second: never, third: never) => unknown;

/** Acts on each node, and returns the list. */
const each = (action: NodeAction): Method =>
  function (first, second, third) {
    for (let index = 0; index < this.length; index++) action(this[index], first!, second!, third!);
    return this;
  };

/** Asks the first node. */
export const ofFirst = (ask: NodeAction): Method =>
  function (first, second, third) {
    return this.length ? ask(this[0], first!, second!, third!) : undefined;
  };

/** Gathers the nodes that each node leads to. */
const gather = (find: NodeAction): Method =>
  function (first, second, third) {
    return this.length ? wrap(toArray(this).flatMap((node) => nodesOf(find(node, first!, second!, third!)))) : this;
  };

/** Reads with no argument, and writes with one. */
function content(read: Method, write: NodeAction): Method {
  const writeAll = each(write);
  return function (value) {
    return value === undefined ? read.call(this) : writeAll.call(this, value);
  };
}

/** Reads by name, and writes by name or from an object. */
function named(read: NodeAction, write: NodeAction): Method {
  const [readFirst, writeAll] = [ofFirst(read), each(write)];
  return function (name: unknown, value) {
    if (!isObject(name)) return (value === undefined ? readFirst : writeAll).call(this, name as never, value);
    for (const key in name)
      if (name[key] !== undefined && !isInheritedMethod(name, key))
        writeAll.call(this, key as never, name[key] as never);
    return this;
  };
}

const styleKey = (name: string): string => kebabToCamel(name.replace(/^-ms-/, 'ms-'));
const holdsChildren = ({ nodeType }: Node): boolean => nodeType === ELEMENT_NODE || nodeType === FRAGMENT_NODE;
const textOf = (node: Node): string | null =>
  [ELEMENT_NODE, TEXT_NODE].includes(node.nodeType) ? node.textContent : '';

function valueOf(node: HTMLElement): unknown {
  const { multiple, options, value } = node as HTMLSelectElement;
  if (!multiple || tagNameOf(node) !== 'select') return value;
  return [...options].filter((option) => option.selected).map((option) => option.value || option.text);
}

function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

function refuseExtra(method: string, extra: unknown): void {
  if (extra === undefined) return;
  throw codedError(
    `jqLite:${method}args`,
    `jqLite's ${method}() takes no selector or event data`,
    DEV && 'Check event.target in the handler, or load jQuery before AngularJS.',
  );
}

const methods: Dictionary<Method | SomeFunction | number> = {
  length: 0,
  push: [].push,
  sort: [].sort,
  splice: [].splice,
  ready,
  toString(this: Elements) {
    return `[${toArray(this).map(String).join(', ')}]`;
  },
  eq(this: Elements, index: number) {
    return wrap(this[index < 0 ? this.length + index : index]);
  },

  data(this: Elements, key?: string | Dictionary, value?: unknown) {
    return (isObject(key) || value !== undefined ? each : ofFirst)(data).call(this, key as never, value as never);
  },
  removeData: each(removeData),
  attr: named(readAttribute, writeAttribute),
  removeAttr: each((node, name: string) => node.removeAttribute(name)),
  prop: named((node, name: string) => Reflect.get(node, name), assign),
  css: named(
    (node, name: string) =>
      name.startsWith('--') ? node.style.getPropertyValue(name) : Reflect.get(node.style, styleKey(name)),
    (node, name: string, value: string) =>
      name.startsWith('--') ? node.style.setProperty(name, value) : assign(node.style, styleKey(name), value),
  ),
  text: content(
    function () {
      return toArray(this).map(textOf).join('');
    },
    (node, text: string) => (node.textContent = text),
  ),
  val: content(ofFirst(valueOf), (node, value: string) => ((node as HTMLInputElement).value = value)),
  html: content(
    ofFirst((node) => node.innerHTML),
    (node, markup: Markup) => {
      release(node, false);
      setInnerHtml(node, markup);
    },
  ),

  hasClass: ofFirst(hasClass),
  addClass: each(addClass),
  removeClass: each(removeClass),
  toggleClass: each(toggleClass),

  on: each((node, types: string, handler: Handler, extra) => (refuseExtra('on', extra), on(node, types, handler))),
  off: each((node, types: string, handler: Handler, extra) => (refuseExtra('off', extra), off(node, types, handler))),
  one: each(one),
  triggerHandler: each(triggerHandler),

  parent: gather(({ parentNode }) => parentNode?.nodeType !== FRAGMENT_NODE && parentNode),
  next: gather((node) => node.nextElementSibling),
  children: gather((node) => node.children),
  contents: gather((node) => (node as HTMLIFrameElement).contentDocument ?? node.childNodes),
  find: gather((node, tag: string) => node.getElementsByTagName?.(tag)),
  clone: gather((node) => node.cloneNode(true)),

  append: each((node, added: Content) => holdsChildren(node) && insert(node, null, nodesOf(added))),
  prepend: each((node, added: Content) => holdsChildren(node) && insert(node, node.firstChild, nodesOf(added))),
  after: each((node, added: Content) => insertAfter(node, nodesOf(added))),
  replaceWith: each((node, added: Content) => {
    release(node, true);
    const nodes = nodesOf(added);
    if (nodes.length) node.replaceWith(...nodes);
  }),
  wrap: each((node, wrapper: Content) => {
    const outer = nodesOf(wrap(wrapper))[0].cloneNode(true);
    node.replaceWith(outer);
    outer.appendChild(node);
  }),
  empty: each((node) => {
    release(node, false);
    node.replaceChildren?.();
  }),
  detach: each(detach),
  remove: each((node, keepData) => {
    if (!keepData) release(node, true);
    detach(node);
  }),
};

/** The methods that AngularJS adds to jQuery's, for either library. */
export const lookupMethods = Object.fromEntries(Object.entries(lookups).map(([name, ask]) => [name, ofFirst(ask)]));

export function installJqLiteMethods(): void {
  // Built-ins go straight to the nodes, for as long as nothing has replaced these.
  for (const name of ['on', 'after', 'append', 'attr', 'html']) markStock(methods[name] as Method);
  Object.assign(jqLite.prototype, methods, lookupMethods, { bind: methods.on, unbind: methods.off });
}
