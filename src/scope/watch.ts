// Turns an expression's plan into a watcher that does as little as it can on a pass with no change.
import { planOf, wholePlan, type Expression, type Input, type WatchPlan } from '../expression/expression.ts';
import { isDefined, isFunction, isObject, isSame } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';
import { shallowComparer } from './comparers.ts';
import type { ScopeNode } from './node.ts';
import { UNSEEN, Watcher, type Comparer, type WatchListener } from './watcher.ts';

type Derive = (inputs: unknown, scope: unknown) => unknown;

export function addWatcher(
  node: ScopeNode,
  expression: Expression,
  listener: WatchListener,
  comparer?: Comparer,
): Task {
  const watcher = new Watcher(expression.exp ?? expression, listener, comparer);
  const stop = (): void => node.digest.remove(node, watcher);

  if (expression.constant) {
    watcher.read = (scope) => {
      stop();
      return expression(scope);
    };
  } else {
    // Apps rely on the filters in a collection running on every pass, even those that are not marked as stateful.
    const readsWhole = comparer === shallowComparer && !expression.literal && !expression.$$interceptor;
    const plan = readsWhole ? wholePlan(expression) : planOf(expression);
    follow(watcher, plan, expression.oneTime ? settling(plan, expression, node, stop) : deriverOf(plan));
  }
  node.digest.add(node, watcher);
  return stop;
}

function follow(watcher: Watcher, { inputs, combine, intercept, stateful }: WatchPlan, derive?: Derive): void {
  if (inputs.length > 1) {
    watcher.read = trackAll(inputs, derive!);
    return;
  }
  watcher.read = inputs[0].read;
  watcher.stateful = Boolean(stateful);
  watcher.refine = (combine || intercept) && !stateful ? trackOne(inputs[0], derive!) : derive;
}

function deriverOf({ combine, intercept }: WatchPlan): Derive | undefined {
  if (!intercept) return combine;
  return combine ? (inputs, scope) => intercept(combine(inputs, scope)) : (value) => intercept(value);
}

/** Derives the value of a `::` expression, and stops the watcher once a digest ends with that value complete. */
function settling({ combine, intercept }: WatchPlan, { literal }: Expression, node: ScopeNode, stop: Task): Derive {
  let isComplete = false;
  const stopIfComplete = (): unknown => isComplete && stop();
  return (inputs, scope) => {
    const value = combine ? combine(inputs, scope) : inputs;
    const wasComplete = isComplete;
    isComplete = literal && isObject(value) ? Object.values(value).every(isDefined) : value !== undefined;
    if (isComplete && !wasComplete) node.digest.afterDigest.push(stopIfComplete);
    return intercept ? intercept(value) : value;
  };
}

/** What stands for an input in comparisons: a date's time, say. `UNSEEN` if it must always count as changed. */
function fingerprint(value: unknown, { inspected }: Input): unknown {
  if (!isObject(value)) return value;
  const primitive: unknown = isFunction(value.valueOf) ? value.valueOf() : value;
  return inspected && isObject(primitive) ? UNSEEN : primitive;
}

const differs = (print: unknown, known: unknown): boolean => print === UNSEEN || !isSame(print, known);

function trackOne(input: Input, derive: Derive): Derive {
  let known = UNSEEN;
  let result: unknown;
  return (value, scope) => {
    const print = fingerprint(value, input);
    if (differs(print, known)) {
      result = derive(value, scope);
      known = print;
    }
    return result;
  };
}

function trackAll(inputs: Input[], derive: Derive): (scope: unknown) => unknown {
  const values = inputs.map(() => UNSEEN);
  const known = inputs.map(() => UNSEEN);
  let isCurrent = false;
  let result: unknown;
  return (scope) => {
    for (let index = 0; index < inputs.length; index++) {
      const { read } = inputs[index];
      const value = read(scope);
      if (value === known[index] && typeof value !== 'object') continue;
      const print = fingerprint(value, inputs[index]);
      if (differs(print, known[index])) isCurrent = false;
      values[index] = value;
      known[index] = print;
    }
    if (!isCurrent) result = derive(values, scope);
    isCurrent = true;
    return result;
  };
}
