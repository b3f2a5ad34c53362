import { classOf } from '../class-names.ts';
import { CHILDREN_KEY } from '../animate-children.ts';
import type { AnimateProvider, GivenOptions, Options } from '../types.ts';
import type { Registry } from './registry.ts';

export interface PermissionsSetup {
  provider: AnimateProvider;
  registry: Registry;
  root: Node;
  document: Node;
  /** Holds each `$animate.enabled(element, value)`. */
  switches: Map<Node, boolean>;
}

/** Decides where animations may run. */
export class Permissions {
  /** Unset until the app has started or has chosen for itself. */
  enabled: boolean | undefined;
  private readonly hosts = new WeakMap<Node, Node>();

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
    this.hosts.set(node, host);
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
    const { registry, switches } = this.setup;
    const ancestors = this.ancestorsInApp(node);
    if (!ancestors) return false;

    let enabled = switches.get(node);
    let insideStructural = false;
    for (const ancestor of ancestors) {
      enabled ??= switches.get(ancestor);
      insideStructural ||= registry.hasStructural(ancestor);
    }
    return enabled !== false && (!insideStructural || childrenMayAnimate(ancestors));
  }

  /** From the nearest upwards, with a pinned element's host standing in for its parent. */
  private ancestorsInApp(node: Node): Node[] | undefined {
    const { root, document } = this.setup;
    const ancestors: Node[] = [];
    let inApp = false;
    for (let current = node; ;) {
      inApp ||= current === root;
      const host: Node | undefined = inApp ? undefined : this.hosts.get(current);
      // Pins can form a loop.
      if (host && ancestors.includes(host)) return undefined;
      const parent: Node | null = host ?? parentOf(current);
      if (!parent) return inApp && current === document ? ancestors : undefined;
      ancestors.push((current = parent));
    }
  }
}

/** Read through the prototype: a form would first look for the name among all of its fields. */
function parentOf(node: Node): Node | null {
  const parent: Node | null = Reflect.get(Object.getPrototypeOf(node), 'parentNode', node);
  return parent ?? (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : null);
}

type DataReader = typeof angular.element & { data(node: Node, key: string): unknown };

/** Some ancestor's `ng-animate-children` must be on, and none may be off. */
function childrenMayAnimate(ancestors: Node[]): boolean {
  let allowed = false;
  for (const ancestor of ancestors) {
    const setting: unknown = (angular.element as DataReader).data(ancestor, CHILDREN_KEY);
    if (setting === false) return false;
    allowed ||= setting === true;
  }
  return allowed;
}
