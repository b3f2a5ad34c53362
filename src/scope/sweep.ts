// The digest's hot loop, which checks one scope's watchers.
import type { Node } from '../expression/ast.ts';
import { BatchWriter } from '../expression/generate.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { ScopeNode } from './node.ts';
import type { Scope } from './scope.ts';
import { UNSEEN, type Watcher } from './watcher.ts';

export interface Pass {
  /** A pass that comes round to this watcher and finds it unchanged has seen everything since the last change. */
  lastChanged: Watcher | null;
  /** Deals with a watcher that has read something new, and tells whether the pass can end there. */
  examine(watcher: Watcher, raw: unknown, scope: Scope): boolean;
  onError: ExceptionHandler;
}

/** Checks the watchers from an index on, and tells whether the pass can end. */
export function sweep(watchers: Watcher[], scope: Scope, pass: Pass, from: number): boolean {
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
}

/** Checks a watcher whose inputs may have changed, and notes the values at which it next needs no check. */
function recheck(watcher: Watcher | undefined, { scope, digest }: ScopeNode, quiet: unknown[], slot: number): void {
  quiet[slot] = UNSEEN;
  if (!watcher) return;
  const { read, prints } = watcher;
  const raw = read(scope);
  if (raw !== watcher.seen) digest.examine(watcher, raw, scope);
  if (!prints) quiet[slot] = watcher.seen;
  else if (watcher.seen !== UNSEEN) for (const print of prints) quiet[slot++] = print;
}

/** Does what `sweep` does, for a scope in which the pass cannot end. */
export type FamilySweep = (node: ScopeNode) => void;

let generatedCount = 0;

/**
 * Writes out `sweep` for one list of watchers. Inputs that call nothing are read in place and compared with the
 * node's `quiet` values, so a watcher that has not changed is never touched. Any other watcher gets a call site of
 * its own, where the engine can inline it.
 */
export function generateSweep(watchers: Watcher[]): FamilySweep {
  const writer = new BatchWriter();
  const blank: unknown[] = [];
  const differs = (tree: Node): string => `${writer.value(tree)}!==q[${blank.push(UNSEEN) - 1}]`;
  const steps = watchers.map(({ trees }, index) => {
    const slot = blank.length;
    const step = trees
      ? `if(${trees.map(differs).join('||')}){${writer.forget()}recheck(ws[${index}],n,q,${slot})}`
      : `${writer.forget()}if((w=ws[${index}])&&w.seen!==(t=(0,w.read)(s)))p.examine(w,t,s)`;
    return `try{${step}}catch(e){p.onError(e)}`;
  });
  const { length } = watchers;
  // The count keeps the engine from sharing what it has learnt between functions with the same text.
  return writer.finish(
    { blank, recheck, sweep },
    'n',
    `let w,{watchers:ws,scope:s,digest:p,hasOwnShape:u}=n,q=n.quiet??=blank.slice();${steps.join('')}` +
      `if(ws.length>${length})sweep(ws,s,p,${length})/*${++generatedCount}*/`,
  );
}
