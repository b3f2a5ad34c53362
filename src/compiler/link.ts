// Runs a plan on a template's nodes, or on a clone of them.
import { onShared } from '../dom/events.ts';
import { startTagOf } from '../dom/html.ts';
import { canBypass, wrap } from '../dom/library.ts';
import type { Elements } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { toArray } from '../util/collections.ts';
import type { Attributes } from './attributes.ts';
import { bindInputs } from './bindings.ts';
import { ElementControllers, findRequired, type LinkedElement } from './controllers.ts';
import { bindingsOf } from './definition.ts';
import type { Environment } from './environment.ts';
import { nodesInRange } from './nodes.ts';
import type { DirectivePlan, LinkRequest, LinkStep, NodePlan } from './plan.ts';
import { bindTransclusion, createTransclude } from './transclusion.ts';
import type { BareLink, BoundTransclude, Transclude } from './types.ts';

export function linkRoots(
  plans: NodePlan[],
  roots: Elements<Node>,
  scope: Scope,
  transclude: BoundTransclude | undefined,
  env: Environment,
): void {
  // The nodes are picked out first, here and below, because linking one may add or remove its siblings.
  const nodes = plans.length > 1 ? toArray(roots) : roots;
  for (const plan of plans) {
    const node = nodes[plan.index];
    if (plan.tier === 'passive') linkPassive(plan, node, scope, env);
    else linkNode(plan, { node, scope, roots, transclude }, env);
  }
}

function linkChildren(
  plans: NodePlan[],
  parent: Node,
  scope: Scope,
  transclude: BoundTransclude | undefined,
  env: Environment,
): void {
  let child = parent.firstChild;
  let position = 0;
  const nodes = plans.map(({ index }) => {
    for (; position < index && child; position++) child = child.nextSibling;
    return child;
  });
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index];
    const node = nodes[index];
    if (!node) break;
    if (plan.tier === 'passive') linkPassive(plan, node, scope, env);
    else linkNode(plan, { node, scope, roots: undefined, transclude }, env);
  }
}

/** Nothing in a passive plan moves a node or calls the app, so it is linked in one walk that keeps no lists. */
function linkPassive(plan: NodePlan, node: Node, scope: Scope, env: Environment): void {
  const { text, directives, children } = plan;
  if (text) return bindText(plan, node, scope, env);
  if (children) {
    let child = node.firstChild;
    for (let next = 0, position = 0; child; child = child.nextSibling) {
      if (position++ !== children[next].index) continue;
      linkPassive(children[next], child, scope, env);
      if (++next === children.length) break;
    }
  }
  if (directives) runBareLinks(directives, node, scope, env);
}

export function linkNode(plan: NodePlan, request: LinkRequest, env: Environment): void {
  const { node, scope, transclude } = request;
  const { directives, children } = plan;
  if (directives?.hasChildScope && !request.childScope)
    env.debug.attachScope([node], (request.childScope = scope.$new()));
  if (plan.defer) plan.defer(request);
  else if (directives && (plan.tier === 'full' || plan.tier === 'light'))
    new ElementLink(plan, directives, request, env).run();
  else {
    if (children) linkChildren(children, node, scope, transclude, env);
    if (directives) runBareLinks(directives, node, scope, env);
  }
}

function runBareLinks({ postLinks, handlers, attrs }: DirectivePlan, node: Node, scope: Scope, env: Environment): void {
  const shares = handlers.length > 0 && canBypass('on');
  if (shares) onShared(node, handlers, scope);
  if (shares && handlers.length === postLinks.length) return;
  for (const { link, handler } of postLinks) {
    if (shares && handler) continue;
    try {
      (link as BareLink)(scope, node, attrs);
    } catch (error) {
      env.onError(error, startTagOf(node));
    }
  }
}

function bindText({ text, isParentMarked }: NodePlan, node: Node, scope: Scope, { debug }: Environment): void {
  if (debug.enabled && node.parentElement) {
    if (!isParentMarked) debug.mark([node.parentElement], 'ng-binding');
    debug.attachBindings(node.parentElement, text!.expressions);
  }
  scope.$watch<string>(text, (value) => (node.nodeValue = value));
}

function transclusionFor(
  { legacyTransclude }: NodePlan,
  { transclusion, template, fetched }: DirectivePlan,
  { scope, childScope = scope, transclude }: LinkRequest,
): BoundTransclude | undefined {
  if (fetched) {
    const outer = fetched.content ? bindTransclusion(fetched.content, scope, transclude) : transclude;
    return bindTransclusion(transclusion!, childScope, outer);
  }
  if (transclusion) return bindTransclusion(transclusion, scope, transclude);
  // A template starts afresh: content from further out is not its to show.
  if (transclude) return template ? undefined : transclude;
  return legacyTransclude && bindTransclusion(legacyTransclude, scope);
}

/** The linking of one element that has directives. */
class ElementLink implements LinkedElement {
  readonly plan: DirectivePlan;
  readonly env: Environment;
  readonly element: Elements;
  readonly attrs: Attributes;
  readonly outerScope: Scope;
  readonly scope: Scope;
  readonly isolateScope: Scope | undefined;
  readonly transclude: Transclude | undefined;
  readonly #node: Node;
  readonly #children: NodePlan[] | undefined;
  readonly #bound: BoundTransclude | undefined;
  readonly #contentScope: Scope;
  readonly #controllers: ElementControllers | undefined;

  constructor(nodePlan: NodePlan, plan: DirectivePlan, request: LinkRequest, env: Environment) {
    const { node, scope: outerScope, childScope: scope = outerScope } = request;
    const isClone = node !== nodePlan.node;
    const element = isClone ? wrap(node) : plan.attrs.$$element;
    this.plan = plan;
    this.env = env;
    this.element = element;
    this.attrs = isClone && nodePlan.tier === 'full' ? copyAttributes(plan.attrs, element, env) : plan.attrs;
    this.outerScope = outerScope;
    this.scope = scope;
    this.isolateScope = plan.isolate && scope.$new(true);
    this.#node = node;
    this.#children = nodePlan.children;
    this.#contentScope = plan.isolate && plan.isolate === plan.template ? this.isolateScope! : scope;
    this.#controllers = plan.controllers.length ? new ElementControllers(this) : undefined;
    this.#bound = transclusionFor(nodePlan, plan, request);
    if (this.#bound) {
      const controllers = plan.transcludesElement ? (this.#controllers?.byName ?? {}) : undefined;
      this.transclude = createTransclude(this.#bound, { element, container: this.#contentScope, controllers });
    }
  }

  run(): void {
    try {
      this.#controllers?.prepare();
      if (this.isolateScope) this.#bindIsolateScope(this.isolateScope);
      this.#controllers?.start();
    } catch (error) {
      // The element's content needs its controllers, but the rest of the page does not.
      return this.env.onError(error, startTagOf(this.element));
    }
    for (const step of this.plan.preLinks) this.#call(step);
    if (this.#children) linkChildren(this.#children, this.#node, this.#contentScope, this.#bound, this.env);
    for (const step of this.plan.postLinks) this.#call(step);
    this.#controllers?.finish();
  }

  #bindIsolateScope(isolateScope: Scope): void {
    const { plan, env, element, attrs, scope } = this;
    const { definition } = plan.isolate!;
    env.debug.attachScope(element, isolateScope, true, plan.isolate !== plan.template);
    env.debug.mark(element, 'ng-isolate-scope');
    const bindings = (isolateScope.$$isolateBindings = bindingsOf(definition).isolateScope!);
    const { stop } = bindInputs(bindings, { target: isolateScope, scope, attrs, definition, env });
    if (stop) isolateScope.$on('$destroy', stop);
  }

  #call({ use, link }: LinkStep): void {
    const { definition, range } = use;
    const { element } = this;
    try {
      link.call(
        definition,
        this.plan.isIsolated(use) ? this.isolateScope! : this.scope,
        range ? nodesInRange(element[0], range) : element,
        this.attrs,
        definition.require && findRequired(definition, element, this.#controllers?.byName),
        this.transclude!,
      );
    } catch (error) {
      this.env.onError(error, startTagOf(element));
    }
  }
}

function copyAttributes(attrs: Attributes, element: Elements, env: Environment): Attributes {
  const copy = Object.assign(new env.Attributes(), attrs);
  copy.$$element = element;
  return copy;
}
