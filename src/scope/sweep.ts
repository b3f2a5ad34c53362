// The digest's hot loop, which checks one scope's watchers.
import type { ExceptionHandler } from '../util/types.ts';
import type { ScopeData, Watcher } from './watcher.ts';

/** What a sweep needs of a scope's node. */
export interface Swept {
  watchers: Watcher[];
  scope: ScopeData;
  hasOwnShape: boolean;
  /** For a family's sweep: the values of the inputs, in a row, at which no watcher needs a look. */
  idleInputs: unknown[] | null;
}

export interface Pass {
  /** A pass that comes round to this watcher and finds it unchanged has seen everything since the last change. */
  lastChanged: Watcher | null;
  /** Deals with a watcher that has read something new, and tells whether the pass can end there. */
  examine(watcher: Watcher, raw: unknown, scope: ScopeData): boolean;
  onError: ExceptionHandler;
}

/** Checks the watchers from an index on, and tells whether the pass can end. */
export function sweep(watchers: Watcher[], scope: ScopeData, pass: Pass, from: number): boolean {
  for (let index = from; index < watchers.length; index++) {
    const watcher = watchers[index];
    try {
      const { read, idleRead } = watcher;
      const raw = read(scope);
      if (raw !== idleRead ? pass.examine(watcher, raw, scope) : watcher === pass.lastChanged) return true;
    } catch (error) {
      pass.onError(error);
    }
  }
  return false;
}
