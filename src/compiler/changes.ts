import type { Scope } from '../scope/types.ts';
import { codedError } from '../util/errors.ts';
import { attempt, exposeMethods } from '../util/functions.ts';
import { isFunction, isSame } from '../util/kinds.ts';
import type { Dictionary, ExceptionHandler } from '../util/types.ts';

/** The previous value of a first change. Like 1.8.3's, it is an empty object that is no plain one. */
const UNINITIALIZED = new (class {})();

export class SimpleChange {
  previousValue: unknown;
  currentValue: unknown;

  constructor(currentValue: unknown, ...previous: [unknown?]) {
    this.previousValue = previous.length ? previous[0] : UNINITIALIZED;
    this.currentValue = currentValue;
  }

  isFirstChange(): boolean {
    return this.previousValue === UNINITIALIZED;
  }
}

exposeMethods(SimpleChange);

export type Changes = Dictionary<SimpleChange>;

interface Options {
  root: Scope;
  ttl: number;
  onError: ExceptionHandler;
  hooks: { onResult(result: unknown): void };
}

/** Gathers one digest's binding changes, and then calls every `$onChanges` inside one more. */
export class ChangeQueue {
  readonly #options: Options;
  readonly #pending = new Map<Dictionary, Changes>();
  #depth = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  record(target: Dictionary, key: string, value: unknown, previous: unknown): void {
    if (!isFunction(target.$onChanges) || isSame(value, previous)) return;
    if (!this.#pending.size) this.#options.root.$$postDigest(() => this.#flush());
    const changes = this.#pending.get(target) ?? {};
    this.#pending.set(target, changes);
    changes[key] = new SimpleChange(value, Object.hasOwn(changes, key) ? changes[key].previousValue : previous);
  }

  #flush(): void {
    const { root, ttl, onError, hooks } = this.#options;
    const batch = [...this.#pending];
    this.#pending.clear();
    try {
      if (++this.#depth >= ttl) {
        throw codedError(
          '$compile:infchng',
          `Bindings were still changing after ${ttl} rounds of $onChanges: ${batch.flatMap(([, changes]) => Object.keys(changes))}`,
          DEV && 'Look for an $onChanges that changes a value which is bound back into it.',
        );
      }
      root.$apply(() => {
        for (const [target, changes] of batch)
          attempt(() => hooks.onResult((target.$onChanges as (changes: Changes) => unknown)(changes)), onError);
      });
    } finally {
      this.#depth--;
    }
  }
}
