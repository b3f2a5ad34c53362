// jqLite's constructor and static functions. Its methods are in jqlite-methods.ts.
import { toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isFunction, isString, isWindow } from '../util/kinds.ts';
import { trim } from '../util/text.ts';
import type { Task } from '../util/types.ts';
import { addClass, hasClass, removeClass } from './classes.ts';
import { triggerHandler } from './events.ts';
import { parseMarkup } from './html.ts';
import { cacheProperty, data, dropStore, findStore, hasData, removeData } from './store.ts';
import { isTrustedMarkup } from './trusted-types.ts';
import type { ElementLibrary, Elements, Markup } from './types.ts';

function JQLite(source?: unknown): unknown {
  const isNode = (source as Node | undefined)?.nodeType;
  if (!isNode && source instanceof JQLite) return source;
  const list: Elements<Node> = Object.create(JQLite.prototype);
  if (isNode) {
    list[0] = source as Node;
    list.length = 1;
  } else if (isFunction(source)) {
    ready(source);
  } else if (isString(source) && source.trim()[0] !== '<' && !new.target) {
    throw codedError(
      'jqLite:nosel',
      `jqLite takes markup or nodes, not a selector: ${source}`,
      DEV && 'Use angular.element(document.querySelector(…)), or load jQuery before AngularJS.',
    );
  } else {
    const nodes = nodesOf(source);
    for (let index = 0; index < nodes.length; index++) list[index] = nodes[index];
    if (nodes.length) list.length = nodes.length;
  }
  return list;
}

/** The nodes that markup, a node or a list stands for. A live list is copied, since moving its nodes changes it. */
export function nodesOf(source: unknown): Node[] {
  if (isString(source) || isTrustedMarkup(source)) return parseMarkup(trim(source) as Markup);
  if (!source) return [];
  const isList = !(source as Node).nodeType && typeof (source as Node[]).length === 'number' && !isWindow(source);
  return isList ? toArray(source as ArrayLike<Node>) : [source as Node];
}

export function ready(task: Task): void {
  if (document.readyState === 'complete') return void window.setTimeout(task);
  const start = (): void => {
    document.removeEventListener('DOMContentLoaded', start);
    window.removeEventListener('load', start);
    task();
  };
  document.addEventListener('DOMContentLoaded', start);
  window.addEventListener('load', start);
}

/** Tells each node that it is going, and then forgets its data and handlers. */
function cleanData(nodes: ArrayLike<Node>): void {
  // All are told first, so that a handler still finds the controllers of its ancestors.
  const holders: Node[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const store = findStore(node);
    if (store) holders.push(node);
    if (store?.bound?.$destroy) triggerHandler(node, '$destroy');
  }
  for (const node of holders) {
    const store = findStore(node);
    if (!store) continue;
    // The native listener finds nothing to call from now on, and is collected with the node.
    store.events = store.data = undefined;
    dropStore(node, store);
  }
}

Object.assign(JQLite, { data, removeData, hasData, cleanData });
Object.assign(JQLite, { _data: (node: Node) => findStore(node) ?? {} });
Object.defineProperty(JQLite, 'cache', cacheProperty);

export const jqLite = JQLite as unknown as ElementLibrary;

/** For `$$jqLite`: class helpers that take a node or a list, whichever library is in use. */
export const elementTools = Object.fromEntries(
  Object.entries({ hasClass, addClass, removeClass }).map(([name, action]) => [
    name,
    (target: Element | Elements, classes: string): unknown => action('attr' in target ? target[0] : target, classes),
  ]),
);
