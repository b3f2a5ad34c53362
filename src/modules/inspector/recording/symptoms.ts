// What can be told about one watcher while it runs, without evaluating anything a second time.
import type { Watcher } from '../types.ts';

/** From this many values, an object is costly to watch deeply. */
export const LARGE = 500;
/** A list that the app replaces is the same on the digest's next pass, so it never has such a run. */
const NEW_LISTS_IN_A_ROW = 3;

/** Stops counting at `LARGE`, and runs no getter. */
export function isLarge(top: unknown): boolean {
  const objects = new Set<object>(angular.isObject(top) ? [top] : []);
  let size = 0;
  for (const object of objects) {
    const keys = Object.keys(object);
    if ((size += keys.length) >= LARGE) return true;
    for (const key of keys) {
      const { value } = Object.getOwnPropertyDescriptor(object, key)!;
      if (angular.isObject(value)) objects.add(value);
    }
  }
  return false;
}

/** Whether `::` could be put before it. `ng-model` and `=` bindings, which also write, have no listener. */
export const couldBeOneTime = ({ exp, listener }: Watcher): boolean =>
  typeof exp === 'string' && !exp.startsWith('::') && listener !== angular.noop;

export const mayMakeLists = ({ exp }: Watcher): boolean => typeof exp === 'function' || /[(|]/.test(String(exp));

/** Overhears what a watcher reads. `$watchCollection` reports no change when a new list has the old items. */
export class ListTap {
  readonly #watcher: Watcher;
  #read!: Watcher['read'];
  #last: unknown;
  #run = 0;

  readonly #overhear: Watcher['read'] = (scope) => {
    const read = this.#read;
    const value = read(scope);
    this.#run = Array.isArray(value) && value !== this.#last ? this.#run + 1 : 0;
    this.#last = value;
    return value;
  };

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  get makesNewLists(): boolean {
    return this.#run >= NEW_LISTS_IN_A_ROW;
  }

  attach(): void {
    this.#read = this.#watcher.read;
    this.#watcher.read = this.#overhear;
  }

  /** A watcher that has stopped in the meantime keeps the `read` that it was given. */
  detach(): void {
    if (this.#watcher.read === this.#overhear) this.#watcher.read = this.#read;
  }
}
