import type { Internals } from '../../../hooks.ts';
import { classOf } from '../class-names.ts';
import { CHILDREN_KEY } from '../animate-children.ts';
import type { AnimateProvider, GivenOptions, Options } from '../types.ts';
import type { Registry } from './registry.ts';

export interface PermissionsSetup {
  provider: AnimateProvider;
  registry: Registry;
  tree: Tree;
  root: Node;
  document: Node;
  /** Holds each `$animate.enabled(element, value)`. */
  switches: Map<Node, boolean>;
}

/** Decides where animations may run. */
export class Permissions {
  /** Unset until the app has started or has chosen for itself. */
  enabled: boolean | undefined;
  private hosts: WeakMap<Node, Node> | undefined;

  constructor(private readonly setup: PermissionsSetup) {}

  isEnabledOn(node: Node): boolean {
    return this.setup.switches.get(node) ?? true;
  }

  enableOn(node: Node, enabled: boolean): void {
    const { switches } = this.setup;
    if (!switches.has(node)) angular.element(node as Element).one('$destroy', () => void switches.delete(node));
    switches.set(node, enabled);
  }

  pin(node: Node, host: Node): void {
    (this.hosts ??= new WeakMap()).set(node, host);
  }

  passesFilters(node: Element, event: string, given: GivenOptions, options: Options): boolean {
    const { provider } = this.setup;
    const custom = provider.customFilter();
    if (custom && !custom(node, event, given)) return false;
    const pattern = provider.classNameFilter();
    if (!pattern) return true;
    pattern.lastIndex = 0;
    return pattern.test(`${classOf(node)} ${options.addClass ?? ''} ${options.removeClass ?? ''}`);
  }

  /** The element must be in the page and in the app, not switched off, and not inside one that is coming or going. */
  allowsAt(node: Element): boolean {
    const { registry, switches, root, document, tree } = this.setup;
    const ancestors: Node[] = [];
    let enabled = switches.get(node);
    let inApp = false;
    let insideStructural = false;
    let current: Node = node;
    for (;;) {
      inApp ||= current === root;
      // A pinned element's host stands in for its parent, and pins can form a loop.
      const host: Node | undefined = inApp ? undefined : this.hosts?.get(current);
      if (host && ancestors.includes(host)) return false;
      const parent: Node | null = host ?? tree.parentOf(current) ?? shadowHostOf(current);
      if (!parent) break;
      ancestors.push((current = parent));
      if (switches.size) enabled ??= switches.get(parent);
      insideStructural ||= registry.hasStructural(parent);
    }
    if (!inApp || current !== document || enabled === false) return false;
    return !insideStructural || this.childrenMayAnimate(ancestors);
  }

  /** Some ancestor's `ng-animate-children` must be on, and none may be off. */
  private childrenMayAnimate(ancestors: Node[]): boolean {
    let allowed = false;
    for (const ancestor of ancestors) {
      const setting = this.setup.tree.readData(ancestor, CHILDREN_KEY);
      if (setting === false) return false;
      allowed ||= setting === true;
    }
    return allowed;
  }
}

const shadowHostOf = (node: Node): Node | null =>
  (node.nodeType === node.DOCUMENT_FRAGMENT_NODE && (node as ShadowRoot).host) || null;

export type Tree = Pick<Internals, 'parentOf' | 'readData'>;

/** For AngularJS's own core. A form would first look for `parentNode` among its fields, so the prototype is asked. */
export const PLAIN_TREE: Tree = {
  parentOf: (node) => Reflect.get(Object.getPrototypeOf(node), 'parentNode', node),
  readData: (node, key) => angular.element(node as Element).data(key),
};
