// Turns an expression's plan into a watcher that does as little as it can on a pass with no change.
import {
  planOf,
  wholePlan,
  type Derive,
  type Expression,
  type Input,
  type Read,
  type WatchPlan,
} from '../expression/expression.ts';
import { isDefined, isObject } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';
import { shallowComparer } from './comparers.ts';
import { Digest } from './digest.ts';
import type { ScopeNode } from './node.ts';
import { differs, fingerprintOf, UNSEEN, Watcher, type ChangeListener, type Comparer } from './watcher.ts';

export function addWatcher(
  digest: Digest,
  node: ScopeNode,
  expression: Expression,
  listener: ChangeListener,
  comparer?: Comparer,
): Task {
  const watcher = new Watcher(expression.exp ?? expression, listener, comparer);
  const stop = (): void => digest.remove(node, watcher);

  if (expression.constant) {
    watcher.read = readOnce(expression, stop);
  } else {
    // Apps rely on the filters in a collection running on every pass, even those that are not marked as stateful.
    const readsWhole = comparer === shallowComparer && !expression.literal && !expression.$$interceptor;
    const plan = readsWhole ? wholePlan(expression) : planOf(expression);
    const { inputs } = plan;
    const derive = expression.oneTime ? settling(plan, expression, digest, stop) : plan.derive;
    watcher.trees = plan.trees;
    if (inputs.length > 1) {
      watcher.read = trackAll(inputs, derive!, (watcher.fingerprints = inputs.map(() => UNSEEN)));
    } else {
      watcher.read = inputs[0].read;
      watcher.derive = derive;
      if (plan.derive && !plan.stateful) watcher.input = inputs[0];
    }
  }
  digest.add(node, watcher);
  return stop;
}

const readOnce =
  (read: Read, stop: Task): Read =>
  (scope) => {
    stop();
    return read(scope);
  };

/** Derives the value of a `::` expression, and stops the watcher once a digest ends with that value complete. */
function settling({ combine, intercept }: WatchPlan, { literal }: Expression, digest: Digest, stop: Task): Derive {
  let isComplete = false;
  const stopIfComplete = (): unknown => isComplete && stop();
  return (inputs, scope) => {
    const value = combine ? combine(inputs, scope) : inputs;
    const wasComplete = isComplete;
    isComplete = literal && isObject(value) ? Object.values(value).every(isDefined) : value !== undefined;
    if (isComplete && !wasComplete) digest.afterDigest.push(stopIfComplete);
    return intercept ? intercept(value) : value;
  };
}

function trackAll(inputs: Input[], derive: Derive, fingerprints: unknown[]): Read {
  const values = inputs.map(() => UNSEEN);
  let isCurrent = false;
  let result: unknown;
  return (scope) => {
    for (let index = 0; index < inputs.length; index++) {
      const { read } = inputs[index];
      const value = read(scope);
      if (value === fingerprints[index]) continue;
      const print = fingerprintOf(value, inputs[index]);
      if (differs(print, fingerprints[index])) isCurrent = false;
      values[index] = value;
      fingerprints[index] = print;
    }
    if (!isCurrent) result = derive(values, scope);
    isCurrent = true;
    return result;
  };
}
