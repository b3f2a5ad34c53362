// A long list is limited by memory, not by work: loading each watcher's record costs more than evaluating it. Scopes
// that watch the same things in the same order, as rows do, are one family. Families form a tree, keyed at each level
// by what the next watcher watches, and a family with enough members gets a sweep of its own.
import { isString } from '../util/kinds.ts';
import { composeSweep, generateSweep, type FamilySweep } from './family-sweep.ts';
import type { Watcher } from './watcher.ts';

/** New code starts out slow, and pays off only when many scopes run it. */
const SCOPES_BEFORE_OWN_SWEEP = 50;
const MAX_WATCHERS = 64;
/** Scopes whose watchers come and go keep making new families. */
const MAX_FAMILIES = 20_000;

export class Family {
  members = 0;
  sweep: FamilySweep | undefined = undefined;
  /** The families that have one more watcher, by what that watches. */
  readonly longer = new Map<unknown, Family>();
  readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  fits({ length }: Watcher[]): boolean {
    return this.size === Math.min(length, MAX_WATCHERS);
  }
}

export const NO_FAMILY = new Family(-1);

export class Families {
  #root = new Family(0);
  #count = 0;
  readonly #makeSweep: typeof generateSweep;

  constructor(mayGenerate: boolean) {
    this.#makeSweep = mayGenerate ? generateSweep : composeSweep;
  }

  join(watchers: Watcher[]): Family {
    if (this.#count > MAX_FAMILIES) [this.#root, this.#count] = [new Family(0), 0];
    let family = this.#root;
    for (let size = 1; size <= watchers.length && size <= MAX_WATCHERS; size++) {
      const { trees, exp } = watchers[size - 1];
      const key = trees ? trees[0] : isString(exp) && exp;
      let longer = family.longer.get(key);
      if (!longer) {
        family.longer.set(key, (longer = new Family(size)));
        this.#count++;
      }
      family = longer;
    }
    if (++family.members === SCOPES_BEFORE_OWN_SWEEP && family.size)
      family.sweep = this.#makeSweep(watchers.slice(0, family.size));
    return family;
  }
}
