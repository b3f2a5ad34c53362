// What compiling yields, and linking runs: which nodes matter, and what to do with each.
import type { SharedHandler } from '../dom/store.ts';
import type { Elements } from '../dom/types.ts';
import type { Interpolation } from '../expression/interpolate.ts';
import type { Scope } from '../scope/types.ts';
import type { Attributes } from './attributes.ts';
import type { BoundTransclude, Link, TemplateLink, Use } from './types.ts';

/**
 * How much linking a node takes. Each tier spares more than the one before it:
 * - `full`: anything may happen, and each clone gets its own `attrs`.
 * - `light`: only built-in links that leave `attrs` alone, so clones share the template's.
 * - `bare`: only post-links that take the node itself, with no jqLite list.
 * - `passive`: bare, and so are all its descendants. Nothing moves a node or calls the app.
 */
export type LinkTier = 'full' | 'light' | 'bare' | 'passive';

export interface LinkStep {
  use: Use;
  link: Link<unknown>;
  handler?: SharedHandler;
}

/** A request to link one node. It is kept if the node's plan is not ready yet. */
export interface LinkRequest {
  node: Node;
  scope: Scope;
  /** The element's own child scope, if it has been made already. */
  childScope?: Scope;
  /** The list that the node is a root of, which must learn if the node is replaced. */
  roots?: Elements<Node>;
  transclude?: BoundTransclude;
}

export class NodePlan {
  /** The node's position among its siblings. */
  readonly index: number;
  /** The template's node. */
  node: Node;
  /** The binding of a text node. */
  text: Interpolation | undefined = undefined;
  /** Whether the text's parent got its debug class in the template, so that clones need not. */
  isParentMarked = false;
  directives: DirectivePlan | undefined = undefined;
  children: NodePlan[] | undefined = undefined;
  tier: LinkTier = 'full';
  /** The second argument of `$compile`, where it applies to this node. */
  legacyTransclude: TemplateLink | undefined = undefined;
  /** Takes the requests that arrive while a template or a lazy component is on its way. */
  defer: ((request: LinkRequest) => void) | undefined = undefined;

  constructor(index: number, node: Node) {
    this.index = index;
    this.node = node;
  }
}

/** What the directives on one node have asked for. */
export class DirectivePlan {
  readonly attrs: Attributes;
  readonly preLinks: LinkStep[] = [];
  readonly postLinks: LinkStep[] = [];
  /** The handlers of those post-links that only listen. */
  readonly handlers: SharedHandler[] = [];
  readonly controllers: Use[] = [];
  hasChildScope = false;
  isolate: Use | undefined = undefined;
  template: Use | undefined = undefined;
  transclusion: TemplateLink | undefined = undefined;
  /**
   * Set when `transclusion` came with a fetched template, as `ng-if` on its root does. It then stands inside the
   * element: it inherits from the child scope (ng-table's group row), and can show the element's own `content`.
   */
  fetched: { content: TemplateLink | undefined } | undefined = undefined;
  transcludesElement = false;
  isTerminal = false;

  constructor(attrs: Attributes) {
    this.attrs = attrs;
  }

  /** Whether this use gets the isolated scope. */
  isIsolated(use: Use): boolean {
    return this.isolate !== undefined && (use === this.isolate || Boolean(use.fromTemplate));
  }
}
