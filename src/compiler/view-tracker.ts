import type { Scope } from '../scope/types.ts';
import { attempt } from '../util/functions.ts';
import type { ExceptionHandler, Task } from '../util/types.ts';

interface Waiter {
  node: Node;
  scope: Scope;
  callback: Task;
  stop: Task;
}

function selfAndAncestors(start: Node): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = start; node; node = node.parentNode) nodes.push(node);
  return nodes;
}

/** Knows when an element's descendants have first rendered, for `$afterViewInit` and `ng-rendered`. */
export class ViewTracker {
  readonly #root: Scope;
  readonly #onError: ExceptionHandler;
  readonly #holds = new Set<{ node: Node; scope: Scope }>();
  /** The waiters whose scopes the current digest has reached. */
  readonly #digested = new Set<Waiter>();

  constructor(root: Scope, onError: ExceptionHandler) {
    this.#root = root;
    this.#onError = onError;
  }

  /** Keeps the ancestors of `node` waiting until the returned function is called. */
  hold(node: Node, scope: Scope): Task {
    const hold = { node, scope };
    this.#holds.add(hold);
    return () => void this.#holds.delete(hold);
  }

  whenRendered(node: Node, scope: Scope, callback: Task): void {
    const notice = (): void => {
      // Queued twice over, to come after the class changes and `$onChanges` calls that this digest leaves behind.
      if (!this.#digested.size) this.#root.$$postDigest(() => this.#root.$$postDigest(() => this.#flush()));
      this.#digested.add(waiter);
    };
    const waiter: Waiter = { node, scope, callback, stop: scope.$watch(notice) };
  }

  #flush(): void {
    const held = new Set(
      [...this.#holds].flatMap(({ node, scope }) => (scope.$$destroyed ? [] : selfAndAncestors(node))),
    );
    const ready = childrenFirst([...this.#digested].filter(({ node }) => !held.has(node)));
    this.#digested.clear();
    if (!ready.length) return;
    for (const { stop } of ready) stop();
    this.#root.$apply(() => {
      for (const { scope, callback } of ready) if (!scope.$$destroyed) attempt(callback, this.#onError);
    });
  }
}

/** Puts each waiter after those inside it, and otherwise keeps the order. */
function childrenFirst(waiters: Waiter[]): Waiter[] {
  const inside = new Map<Node | undefined, Node[]>([[undefined, []]]);
  const onNode = new Map<Node, Waiter[]>();
  for (const waiter of waiters) {
    onNode.set(waiter.node, [...(onNode.get(waiter.node) ?? []), waiter]);
    inside.set(waiter.node, []);
  }
  for (const node of onNode.keys()) {
    const parent = selfAndAncestors(node).find((other) => other !== node && onNode.has(other));
    inside.get(parent)!.push(node);
  }
  const within = (parent?: Node): Waiter[] =>
    inside.get(parent)!.flatMap((node) => [...within(node), ...onNode.get(node)!]);
  return within();
}
