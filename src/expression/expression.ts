import { isFunction } from '../util/kinds.ts';
import type { Callable, Task } from '../util/types.ts';
import type { Node } from './ast.ts';

export type Read = (scope: unknown) => unknown;

/** Takes a lone input's value, or an array of several. */
export type Derive = (inputs: unknown, scope: unknown) => unknown;

export interface Input {
  read: Read;
  /** Whether the same object may give a new result. */
  inspected: boolean;
}

/** Changes an expression's value on its way out. */
export interface Interceptor {
  (value: never): unknown;
  /** Runs on every pass, changed input or not. */
  $stateful?: boolean;
  /** Never looks inside an object. */
  $$pure?: boolean;
}

/** How to watch an expression cheaply: read the inputs, and only when one has changed, combine them and intercept. */
export interface WatchPlan {
  inputs: Input[];
  /** The inputs as parsed, if none of them calls or assigns anything. */
  trees?: Node[];
  /** Absent when the lone input is the whole expression. */
  combine?: Derive;
  intercept?: (value: unknown) => unknown;
  /** Those two in one. */
  derive?: Derive;
  /** Whether the result may differ even though no input does. */
  stateful?: boolean;
}

export interface Expression {
  (scope?: unknown, locals?: unknown): unknown;
  assign?: (scope: unknown, value: unknown, locals?: unknown) => unknown;
  literal?: boolean;
  constant?: boolean;
  oneTime?: boolean;
  /** The text, for messages. */
  exp?: string;
  $$plan?: () => WatchPlan;
  /** The function that `$$plan` describes: a decorator may copy these properties onto a wrapper. */
  $$planned?: Expression;
  $$intercepted?: Expression;
  $$interceptor?: Interceptor;
  $$watchDelegate?(scope: Watchable, listener: Listener, deep: boolean, expression: Expression): Task;
}

export type Listener = (value: unknown, previous: unknown, scope: unknown) => void;

/** The part of a scope that a delegate needs. */
export interface Watchable {
  $watch(expression: Expression, listener: Listener, deep?: boolean): Task;
  $watchGroup(expressions: Expression[], listener: (values: unknown[]) => void): Task;
}

/** The delegate of one-time, constant and literal expressions. `$watch` needs none, but libraries wrap theirs. */
export function watchAsUsual(scope: Watchable, listener: Listener, deep: boolean, expression: Expression): Task {
  const plain: Expression = Object.assign(
    (context?: unknown, locals?: unknown) => expression(context, locals),
    expression,
  );
  return scope.$watch(
    withPlan(plain, () => planOf(expression)),
    listener,
    deep,
  );
}

export interface Parse {
  (source?: unknown, interceptor?: Interceptor): Expression;
  $$getAst(source: string): object;
}

export function withPlan(expression: Expression, makePlan: () => WatchPlan): Expression {
  let plan: WatchPlan | undefined;
  expression.$$watchDelegate =
    expression.oneTime || expression.constant || expression.literal ? watchAsUsual : undefined;
  expression.$$plan = () => (plan ??= makePlan());
  return (expression.$$planned = expression);
}

/** The plan that reads the whole of a function on every pass. */
export const wholePlan = (read: Read): WatchPlan => ({ inputs: [{ read, inspected: false }] });

export function planOf(expression: Expression): WatchPlan {
  return expression.$$planned === expression ? expression.$$plan!() : wholePlan(expression);
}

/** An expression that passes the value of `inner` through `outer`. */
export function intercept(inner: Expression, outer: Interceptor): Expression {
  const earlier = inner.$$planned === inner ? inner.$$interceptor : undefined;
  const base = earlier ? inner.$$intercepted! : inner;
  const interceptor = earlier ? chain(earlier, outer) : outer;
  const apply = interceptor as (value: unknown) => unknown;

  const expression: Expression = (scope, locals) => apply(base(scope, locals));
  expression.literal = base.literal;
  expression.constant = base.constant;
  expression.oneTime = base.oneTime;
  expression.exp = base.exp;
  expression.$$intercepted = base;
  expression.$$interceptor = interceptor;
  return withPlan(expression, () => {
    const stateful = interceptor.$stateful;
    const { inputs, trees, combine } = stateful ? wholePlan(base) : planOf(base);
    return {
      inputs: interceptor.$$pure ? inputs : inputs.map(({ read }) => ({ read, inspected: true })),
      trees,
      combine,
      intercept: apply,
      derive: combine ? (values, scope) => apply(combine(values, scope)) : (value) => apply(value),
      stateful,
    };
  });
}

function chain(first: Interceptor, second: Interceptor): Interceptor {
  const both: Interceptor = (value) => (second as Callable)(first(value));
  both.$stateful = first.$stateful || second.$stateful;
  both.$$pure = first.$$pure && second.$$pure;
  return both;
}

export const isExpression = (value: unknown): value is Expression => isFunction(value);
