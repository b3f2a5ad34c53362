import type { Expression, Parse } from '../expression/expression.ts';
import { remove } from '../util/collections.ts';
import { codedError, describe } from '../util/errors.ts';
import { attempt } from '../util/functions.ts';
import type { Callable, ExceptionHandler, Task } from '../util/types.ts';
import { Families } from './families.ts';
import { following, NO_WATCHERS, ScopeNode, Walks } from './node.ts';
import { probedSweep, type DigestHooks } from './probe.ts';
import { sweep, type Pass } from './sweep.ts';
import { UNSEEN, type ScopeData, type Watcher } from './watcher.ts';

/** The part of `$browser` that the digest needs. */
export interface DigestHost {
  defer: ((task: Task, delay?: number | null, kind?: string) => unknown) & { cancel(id: unknown): boolean };
  $$checkUrlChange(): void;
  $$applicationDestroyed(): void;
}

export interface DigestOptions {
  parse: Parse;
  host: DigestHost;
  onError: ExceptionHandler;
  hooks: DigestHooks;
  ttl(): number;
  /** Whether the page allows code to be made from text. */
  mayGenerate: boolean;
}

interface AsyncTask {
  scope: ScopeData;
  fn: Expression;
  locals: unknown;
}

/** How many of the last passes an endless digest's error tells of. */
const PASSES_REPORTED = 3;

/** One app's digest: the loop, and the queues around it. */
export class Digest implements Pass {
  phase: '$apply' | '$digest' | null = null;
  lastChanged: Watcher | null = null;
  readonly root = new ScopeNode(null);
  /** A digest that starts by itself goes through these methods, which apps wrap. */
  rootScope!: { $digest(): void; $apply(task: Task): unknown };
  readonly parse: Parse;
  readonly host: DigestHost;
  readonly onError: ExceptionHandler;
  readonly asyncTasks: AsyncTask[] = [];
  readonly afterDigest: Task[] = [];
  readonly walks = new Walks();
  readonly #hooks: DigestHooks;
  readonly #ttl: () => number;
  readonly #families: Families;
  readonly batch: Task[] = [];
  #batchTimer: unknown = null;
  #afterDigestDone = 0;
  #hasChanged = false;
  /** The node that is being swept. */
  #node: ScopeNode | null = null;
  /** The node that has `lastChanged`, if any has. */
  #lastChangedNode: ScopeNode | null = null;
  /** The changes seen lately, kept only when the digest is about to give up. */
  #changeLog: string[] | null = null;

  constructor({ parse, host, onError, hooks, ttl, mayGenerate }: DigestOptions) {
    this.parse = parse;
    this.host = host;
    this.onError = onError;
    this.#hooks = hooks;
    this.#ttl = ttl;
    this.#families = new Families(mayGenerate);
  }

  add(node: ScopeNode, watcher: Watcher): void {
    if (node.watchers === NO_WATCHERS) node.watchers = [watcher];
    else node.watchers.push(watcher);
    node.lent?.unshift(watcher);
    this.lastChanged = null;
  }

  remove(node: ScopeNode, watcher: Watcher): void {
    watcher.retire();
    node.stale = true;
    if (node.lent) remove(node.lent, watcher);
    this.lastChanged = null;
  }

  enter(phase: '$apply' | '$digest'): void {
    if (this.phase) {
      throw codedError(
        '$rootScope:inprog',
        `${this.phase} already in progress`,
        DEV && 'Code that may run during a digest should call $evalAsync, which starts one only when it has to.',
      );
    }
    this.phase = phase;
  }

  evalAsync(task: AsyncTask): void {
    if (!this.phase && !this.asyncTasks.length) {
      this.host.defer(() => this.asyncTasks.length && this.rootScope.$digest(), null, '$evalAsync');
    }
    this.asyncTasks.push(task);
  }

  applyAsync(task?: Task): void {
    if (task) this.batch.push(task);
    this.#batchTimer ??= this.host.defer(() => this.rootScope.$apply(() => this.#runBatch()), null, '$applyAsync');
  }

  run(target: ScopeNode): void {
    this.enter('$digest');
    try {
      this.host.$$checkUrlChange();
      if (target === this.root && this.#batchTimer !== null) {
        this.host.defer.cancel(this.#batchTimer);
        this.#runBatch();
      }
      // A task that is waiting may change anything, so it widens a local digest to the whole tree.
      const start = this.asyncTasks.length ? this.root : target;
      const settle = (): void => this.walks.run(() => this.#settle(start));
      if (this.#hooks.probe) this.#hooks.probe.digest(settle);
      else settle();
    } finally {
      this.phase = this.#changeLog = this.lastChanged = this.#node = this.#lastChangedNode = null;
    }
    // A task may digest again, and that digest carries on with this same queue.
    while (this.#afterDigestDone < this.afterDigest.length)
      attempt(this.afterDigest[this.#afterDigestDone++], this.onError);
    this.afterDigest.length = this.#afterDigestDone = 0;
    this.host.$$checkUrlChange();
  }

  #settle(target: ScopeNode): void {
    const ttl = this.#ttl();
    for (let pass = 0; ; pass++) {
      if (pass > ttl - PASSES_REPORTED) this.#changeLog ??= [];
      this.#runAsyncTasks();
      if (!this.#pass(target) && !this.asyncTasks.length) return;
      if (pass >= ttl) {
        throw codedError(
          '$rootScope:infdig',
          `The model was still changing after ${ttl} passes:\n${this.#changeLog!.slice(-20).join('\n')}`,
          DEV && 'Look for a binding that returns a new object or array each time, or listeners that undo each other.',
        );
      }
    }
  }

  #runAsyncTasks(): void {
    const tasks = this.asyncTasks;
    if (!tasks.length) return;
    let done = 0;
    try {
      while (done < tasks.length) {
        const { fn, scope, locals } = tasks[done++];
        try {
          fn(scope, locals);
        } catch (error) {
          this.onError(error);
        }
      }
    } finally {
      // In tests the handler throws, and what has run must not run again.
      tasks.splice(0, done);
      this.lastChanged = null;
    }
  }

  #runBatch(): void {
    while (this.batch.length) attempt(this.batch.shift()!, this.onError);
    this.#batchTimer = null;
  }

  /** Checks each watcher under `start` once, and tells whether another pass is needed. */
  #pass(start: ScopeNode): boolean {
    const { probe } = this.#hooks;
    probe?.pass();
    this.#hasChanged = false;
    for (let node: ScopeNode | null = start; node; node = following(node, start, !node.suspended)) {
      if (node.suspended) continue;
      if (node.stale) this.#refresh(node);
      this.#node = node;
      const { watchers } = node;
      const before = this.lastChanged;
      if (!node.family.fits(watchers)) {
        node.family = this.#families.join(watchers);
        node.idleInputs = null;
      }
      const familySweep = node.family.sweep;
      if (familySweep && !probe && !node.lent && node !== this.#lastChangedNode) {
        familySweep(node, this);
      } else {
        node.idleInputs = null;
        if (probe ? probedSweep(probe, node, this) : sweep(watchers, node.scope, this, 0)) return false;
      }
      if (this.lastChanged !== before) this.#lastChangedNode = node;
    }
    return this.#hasChanged;
  }

  #refresh(node: ScopeNode): void {
    if (node.followApp()) this.lastChanged = null;
    if (node.watchers.some((watcher) => watcher.isRetired))
      node.setWatchers(node.watchers.filter((watcher) => !watcher.isRetired));
    // The app may have written to a record, too.
    if (node.lent) for (const watcher of node.watchers) watcher.idleRead = UNSEEN;
    node.stale = node.lent !== null;
  }

  examine(watcher: Watcher, raw: unknown, scope: ScopeData): boolean {
    const value = watcher.changedValue(raw, scope);
    if (value === UNSEEN) return watcher === this.lastChanged;
    const { last, comparer, listener } = watcher;
    const previous = last === UNSEEN ? value : last;
    this.lastChanged = watcher;
    watcher.last = comparer ? comparer.snapshot(value) : value;
    // Only now: a value that cannot be recorded must not keep the digest going.
    this.#hasChanged = true;
    this.#changeLog?.push(`  ${describe(watcher.exp)}: ${describe(previous)} -> ${describe(value)}`);
    this.#hooks.probe?.change(watcher, value);
    (listener as Callable)(value, previous, scope);
    if (this.#node?.followApp()) this.lastChanged = null;
    return false;
  }
}
