// The element library in use, which is jQuery if that was loaded first, and otherwise jqLite.
import { toArray, toList } from '../util/collections.ts';
import { isStock } from '../util/functions.ts';
import type { Dictionary } from '../util/types.ts';
import { asTemplate, setInnerHtml } from './html.ts';
import { jqLite } from './jqlite.ts';
import { studyJQuery, type JQueryShortcuts } from './jquery-shortcuts.ts';
import { findJQuery } from './jquery.ts';
import { acceptsData, data } from './store.ts';
import { insert, insertAfter, isForm, isHtml, parentOf } from './tree.ts';
import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE, type ElementLibrary, type Elements } from './types.ts';

/** `angular.element`. */
export const wrap: ElementLibrary = findJQuery() ?? jqLite;

const shortcuts = wrap === jqLite ? undefined : studyJQuery(wrap);

/** Whether a method of the library is still its own, and may be bypassed. */
export const canBypass = (method: 'on' | 'after' | 'append' | 'attr' | 'html'): boolean =>
  isStock(wrap.prototype[method]);

type Holder = Dictionary<Dictionary | undefined>;

/** A form searches all of its fields for any name that is read on it, so its record is kept until jQuery next cleans up. */
let formRecords = new WeakMap<Node, Dictionary>();

function recordOf(node: Node, { dataKey }: JQueryShortcuts): Dictionary | undefined {
  const known = isForm(node) && formRecords.get(node);
  if (known && known.$formController) return known;
  const record = (node as object as Holder)[dataKey];
  if (record && known !== false) formRecords.set(node, record);
  return record;
}

/** `angular.element.data`, for a key that has no hyphen. */
export function readData(node: Node, key: string): unknown {
  return shortcuts?.data === wrap.data ? recordOf(node, shortcuts)?.[key] : wrap.data(node, key);
}

export function writeData(node: Node, key: string, value: unknown): void {
  const record = shortcuts?.data === wrap.data && (node as object as Holder)[shortcuts.dataKey];
  if (record) record[key] = value;
  else wrap.data(node, key, value);
}

/** Under jQuery, tells the nodes that their data is about to go. */
export function announceRemoval(nodes: ArrayLike<Node>): void {
  for (const node of toArray(nodes)) {
    const record =
      node && (shortcuts ? (node as object as Holder)[shortcuts.eventsKey] : wrap.hasData(node) && wrap._data(node));
    if (record && (record.events as Dictionary | undefined)?.$destroy) wrap(node).triggerHandler('$destroy');
  }
  formRecords = new WeakMap();
}

/** jQuery's `after` also runs the scripts among the nodes, and copies them for each further anchor. */
export function placeAfter(anchor: Node | Elements<Node>, nodes: Elements<Node>): void {
  const previous = 'nodeType' in anchor ? anchor : anchor.length === 1 && anchor[0];
  if (previous && canBypass('after') && (wrap === jqLite || !holdsScript(nodes))) insertAfter(previous, nodes);
  else wrap(anchor).after(nodes);
}

/** jQuery's `append` runs scripts too, and puts a table's rows into its body. */
export function placeInside(parent: Elements, nodes: Elements<Node>): void {
  const node = parent[0];
  const isPlain = wrap === jqLite || (node?.localName !== 'table' && !holdsScript(nodes));
  if (isPlain && parent.length === 1 && node.nodeType === ELEMENT_NODE && canBypass('append'))
    insert(node, null, nodes);
  else parent.append(nodes);
}

/** `element.parent()` for one node. Wrapping a form in the usual way would search its fields. */
export function wrapParent(element: Elements): Elements {
  const parent = element.length === 1 ? element[0].parentNode : null;
  return parent && isForm(parent) ? Object.assign(wrap(), { 0: parent, length: 1 }) : element.parent();
}

function holdsScript(nodes: ArrayLike<Node>): boolean {
  for (let index = 0; index < nodes.length; index++) {
    const element = nodes[index] as Element;
    if (element.nodeType !== ELEMENT_NODE) continue;
    if (element.localName === 'script' || (element.firstChild && element.querySelector('script'))) return true;
  }
  return false;
}

/** The first of `keys` that the node or an ancestor has data for. */
export function inheritedData(start: Node | null | undefined, keys: string | string[]): unknown {
  const names = toList(keys);
  let node = start?.nodeType === DOCUMENT_NODE ? (start as Document).documentElement : start;
  while (node) {
    const parent = parentOf(node);
    const host = !parent && node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;
    // jQuery keeps no data on a shadow root.
    const read = host ? data : readData;
    for (let index = 0; index < names.length; index++) {
      const value = read(node, names[index]);
      if (value !== undefined) return value;
    }
    node = parent ?? host;
  }
  return undefined;
}

/** AngularJS's additions to jQuery's API. */
export const lookups = {
  inheritedData,
  scope: (node: Node): unknown =>
    readData(node, '$scope') ?? inheritedData(node.parentNode ?? node, ['$isolateScope', '$scope']),
  isolateScope: (node: Node): unknown => wrap.data(node, '$isolateScope') ?? wrap.data(node, '$isolateScopeNoTemplate'),
  controller: (node: Node, name?: string): unknown => inheritedData(node, `$${name || 'ngController'}Controller`),
  injector: (node: Node): unknown => inheritedData(node, '$injector'),
};

/** Cleans up after nodes that are about to leave. `cleanData` is looked up each time, because libraries wrap it. */
export function release(node: Node, includingItself: boolean): void {
  if (includingItself && acceptsData(node)) wrap.cleanData([node]);
  if ((node as Element).firstElementChild) wrap.cleanData((node as Element).querySelectorAll('*'));
}

/** jQuery takes a TrustedHTML from version 4, and only a string makes it run a template's scripts as it always has. */
export const takesTrustedHtml = (): boolean => wrap === jqLite || parseInt(wrap.fn!.jquery!) >= 4;

/** Replaces an element's content with a template, or with markup that `$sce` has approved. */
export function setTrustedContent(element: Elements, markup: unknown): void {
  const node = element[0];
  // jQuery parses a TrustedHTML out of its place, as ordinary HTML.
  const needsContext =
    wrap !== jqLite && node?.nodeType === ELEMENT_NODE && (!isHtml(node) || node.localName === 'textarea');
  if (needsContext && takesTrustedHtml())
    toArray(element.empty()).forEach((each) => setInnerHtml(each, asTemplate(markup)));
  else element.html(takesTrustedHtml() ? asTemplate(markup) : String(markup));
}

export const isList = (value: unknown): value is Elements => value instanceof wrap;
