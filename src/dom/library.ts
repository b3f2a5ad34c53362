// The element library in use, which is jQuery if that was loaded first, and otherwise jqLite.
import { toArray } from '../util/collections.ts';
import { isStock } from '../util/functions.ts';
import { isDefined, isString } from '../util/kinds.ts';
import { asTemplate, setInnerHtml } from './html.ts';
import { jqLite } from './jqlite.ts';
import { findJQuery } from './jquery.ts';
import { acceptsData, data } from './store.ts';
import { isHtml, parentOf } from './tree.ts';
import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE, type ElementLibrary, type Elements } from './types.ts';

/** `angular.element`. */
export const wrap: ElementLibrary = findJQuery() ?? jqLite;

/** Whether a method of the library is jqLite's own, and may be bypassed. */
export const canBypass = (method: 'on' | 'after' | 'attr'): boolean => isStock(wrap.prototype[method]);

/** The first of `keys` that the node or an ancestor has data for. */
export function inheritedData(start: Node | null | undefined, keys: string | string[]): unknown {
  let node = start?.nodeType === DOCUMENT_NODE ? (start as Document).documentElement : start;
  while (node) {
    const parent = parentOf(node);
    const host = !parent && node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;
    // jQuery keeps no data on a shadow root.
    const read = host ? data : wrap.data;
    const value = isString(keys) ? read(node, keys) : keys.map((key) => read(node!, key)).find(isDefined);
    if (value !== undefined) return value;
    node = parent ?? host;
  }
  return undefined;
}

/** AngularJS's additions to jQuery's API. */
export const lookups = {
  inheritedData,
  scope: (node: Node): unknown =>
    wrap.data(node, '$scope') ?? inheritedData(node.parentNode ?? node, ['$isolateScope', '$scope']),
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
