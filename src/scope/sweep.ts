// The digest's hot loop, which checks one scope's watchers.
import { cached } from '../util/collections.ts';
import { isString } from '../util/kinds.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { Scope } from './scope.ts';
import type { Watcher } from './watcher.ts';

export interface Pass {
  /** A pass that comes round to this watcher and finds it unchanged has seen everything since the last change. */
  lastChanged: Watcher | null;
  /** Deals with a watcher that has read something new, and tells whether the pass can end there. */
  examine(watcher: Watcher, raw: unknown, scope: Scope): boolean;
  onError: ExceptionHandler;
}

/** Tells whether the pass can end. */
type Sweep = (watchers: Watcher[], scope: Scope, pass: Pass, from: number) => boolean;

const loop: Sweep = (watchers, scope, pass, from) => {
  for (let index = from; index < watchers.length; index++) {
    const watcher = watchers[index];
    try {
      const { read, seen } = watcher;
      const raw = read(scope);
      if (raw !== seen ? pass.examine(watcher, raw, scope) : watcher === pass.lastChanged) return true;
    } catch (error) {
      pass.onError(error);
    }
  }
  return false;
};

let unrolledCount = 0;

/**
 * `loop`, with its first turns written out. Each `read` then has a call site of its own, where the engine can inline
 * it. The result is right for any list of watchers, and fast for lists that are alike.
 */
function unroll(turns: number): Sweep {
  const turn = (_: unknown, index: number): string =>
    `if(!(w=ws[${index}]))return false;` +
    'try{if(w.seen!==(r=(0,w.read)(s))?p.examine(w,r,s):w===p.lastChanged)return true}catch(e){p.onError(e)}';
  const body = Array.from({ length: turns }, turn).join('');
  // The engine would share what it has learnt between functions with the same text.
  const source = `"use strict";return(ws,s,p)=>{let w,r;${body}return ws.length>${turns}&&loop(ws,s,p,${turns})}//${++unrolledCount}`;
  return new Function('loop', source)(loop);
}

/** New code starts out slow, and pays off only when many scopes run it. */
const SCOPES_BEFORE_UNROLLING = 50;
const MAX_TURNS = 64;

/** Scopes that seem to come from one template, such as the rows of a list. */
export interface Family {
  readonly turns: number;
  members: number;
  sweep: Sweep;
}

export const NO_FAMILY: Family = { turns: 0, members: 0, sweep: loop };

export const fits = ({ turns }: Family, { length }: Watcher[]): boolean => turns === Math.min(length, MAX_TURNS);

/** Sorts scopes into families by their first expression and their number of watchers. */
export class Families {
  readonly #byExpression = new Map<unknown, Family[]>();
  readonly #mayGenerate: boolean;

  constructor(mayGenerate: boolean) {
    this.#mayGenerate = mayGenerate;
  }

  join(watchers: Watcher[]): Family {
    const turns = Math.min(watchers.length, MAX_TURNS);
    const byTurns = cached(this.#byExpression, watchers.find(({ exp }) => isString(exp))?.exp, (): Family[] => []);
    const family = (byTurns[turns] ??= { turns, members: 0, sweep: loop });
    if (++family.members === SCOPES_BEFORE_UNROLLING && this.#mayGenerate) family.sweep = unroll(turns);
    return family;
  }
}
