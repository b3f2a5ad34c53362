// Walks a template, and makes a plan of the nodes that need linking.
import { wrap } from '../dom/library.ts';
import { TEXT_NODE } from '../dom/types.ts';
import { toArray } from '../util/collections.ts';
import { noop } from '../util/functions.ts';
import { isError } from '../util/kinds.ts';
import { DirectiveApplier, type CompileContext } from './apply.ts';
import { collect, type Collected } from './collect.ts';
import { NodePlan } from './plan.ts';
import { tierOf } from './tier.ts';
import type { Directive, Use } from './types.ts';
import { WaitingRoom } from './waiting-room.ts';

/** `nodes` may be live: a directive's `compile` can add or remove the siblings after it. */
export function compileNodes(nodes: ArrayLike<Node>, context: CompileContext): NodePlan[] | undefined {
  const plans: NodePlan[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const plan = new NodePlan(index, nodes[index]);
    // The limit is about one element, and not about the siblings that a range brings along.
    compileNode(
      plan,
      index && context.maxPriority !== undefined ? { ...context, maxPriority: undefined } : context,
      nodes,
    );
    const { text, directives, children, defer } = plan;
    plan.tier = tierOf(plan);
    if (text || directives || children || defer) plans.push(plan);
  }
  return plans.length ? plans : undefined;
}

/** `siblings` has the node that is in the plan's place now, since a directive may swap its element for another. */
function compileNode(plan: NodePlan, context: CompileContext, siblings?: ArrayLike<Node>): void {
  const { env } = context;
  const { node } = plan;
  plan.legacyTransclude = context.transclude;
  if (node.nodeType === TEXT_NODE) {
    try {
      plan.text = env.interpolate(node.nodeValue!, true);
    } catch (error) {
      env.onError(error);
    }
    plan.isParentMarked = Boolean(plan.text && node.parentElement);
    if (plan.isParentMarked) env.debug.mark([node.parentElement!], 'ng-binding');
    return;
  }

  const collected = collect(node, context, env);
  const lazy = firstLazy(collected.uses);
  if (lazy) return awaitDefinition(plan, lazy, context);

  const disabled = disabledWithin(collected, context);
  const isSame = disabled === context.disabled && disabled === context.disabledOnElement;
  const inner = isSame ? context : { ...context, disabled, disabledOnElement: context.disabled };
  if (collected.uses.length) {
    const applier = new DirectiveApplier(plan, collected, inner);
    applier.run();
    if (applier.plan.hasChildScope) env.debug.mark(applier.element, 'ng-scope');
    if (applier.waitingFor) return awaitTemplate(plan, applier, inner);
    if (applier.plan.isTerminal) return;
  }
  compileChildren(plan, siblings ? siblings[plan.index] : plan.node, inner);
}

function compileChildren(
  plan: NodePlan,
  parent: Node | undefined,
  { env, compile, transclude, disabled }: CompileContext,
): void {
  if (!parent?.firstChild) return;
  const { transclusion, template } = plan.directives ?? {};
  plan.children = compileNodes(parent.childNodes, {
    env,
    compile,
    disabled,
    transclude: transclusion ?? (template ? undefined : transclude),
  });
}

function disabledWithin({ uses, attrs }: Collected, { disabled }: CompileContext): CompileContext['disabled'] {
  if (!uses.some(({ definition }) => definition.$$disables)) return disabled;
  const names = uses.flatMap(({ definition }) => definition.$$disables?.(attrs) ?? []);
  return names.length ? new Set([...(disabled ?? []), ...names]) : disabled;
}

/** A lazy component under `ng-if` is not loaded until the element that `ng-if` stamps out is compiled. */
function firstLazy(uses: Use[]): Directive | undefined {
  const lazy = uses.find(({ definition }) => definition.$$load)?.definition;
  const isShielded = ({ definition }: Use): unknown =>
    (definition.terminal || definition.transclude === 'element') && definition.priority! > lazy!.priority!;
  return lazy && !uses.some(isShielded) ? lazy : undefined;
}

function awaitTemplate(plan: NodePlan, applier: DirectiveApplier, context: CompileContext): void {
  const { env } = context;
  const room = new WaitingRoom(plan, env);
  const content = applier.plan.transclusion;
  let hasFailed = false;

  function request(): void {
    const url = applier.evaluate(applier.waitingFor!.definition, 'templateUrl');
    applier.element.empty();
    env.requestTemplate(url).then(arrive).catch(fail);
  }

  function arrive(template: string): void {
    applier.resume(template);
    // The root of a replacing template may have a template of its own.
    if (applier.waitingFor) return request();
    if (applier.plan.transclusion !== content) applier.plan.fetched = { content };
    compileChildren(plan, plan.node, context);
    plan.defer = undefined;
    plan.tier = tierOf(plan);
    room.open();
    room.stopHolding();
  }

  function fail(error: unknown): void {
    hasFailed = true;
    room.stopHolding();
    if (isError(error)) env.onError(error);
  }

  plan.defer = (each) => hasFailed || room.add(each);
  request();
}

function awaitDefinition(plan: NodePlan, definition: Directive, context: CompileContext): void {
  const room = new WaitingRoom(plan, context.env);
  const element = plan.node as Element;
  // The content's bindings would show as raw text meanwhile.
  const content = toArray(element.childNodes);
  element.replaceChildren();
  let isBroken = false;

  function arrive(): void {
    if (plan.defer === defer) {
      plan.defer = undefined;
      element.append(...content);
      try {
        compileNode(plan, context);
        plan.tier = tierOf(plan);
      } catch (error) {
        // Half a plan must not be linked.
        isBroken = true;
        plan.defer = noop;
        throw error;
      }
    }
    if (!isBroken) room.open();
  }

  const defer: NodePlan['defer'] = (request) => {
    const { node } = request;
    const wasConnected = node.isConnected;
    room.add(request);
    wrap(node).on('$destroy', () => room.cancel(request));
    const proceed = (): void => {
      if (wasConnected && !node.isConnected) room.cancel(request);
    };
    // Every request has had its look at the page by the time the first of these second steps runs.
    const loading = definition.$$load?.() ?? context.env.q.resolve();
    loading
      .then(proceed)
      .then(arrive, noop)
      .catch(context.env.onError)
      .finally(() => room.stopHolding());
  };
  plan.defer = defer;
}
