// Element data, in the library's own store, so that the app and its plug-ins see the same.
import { toArray, toList } from '../util/collections.ts';
import type { Dictionary } from '../util/types.ts';
import type { JQueryShortcuts } from './jquery-shortcuts.ts';
import { shortcuts, wrap } from './library.ts';
import { acceptsData, data } from './store.ts';
import { isForm, parentOf } from './tree.ts';
import { DOCUMENT_NODE, FRAGMENT_NODE } from './types.ts';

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
