// `sweep` for one family of scopes. Inputs that only read are compared with the node's `quiet` values, so a watcher
// whose inputs have not changed is never touched.
import { pathOf, type Node } from '../expression/ast.ts';
import { compose } from '../expression/closures.ts';
import { BatchWriter } from '../expression/generate.ts';
import type { Dictionary } from '../util/types.ts';
import type { ScopeNode } from './node.ts';
import { sweep } from './sweep.ts';
import { UNSEEN, type Watcher } from './watcher.ts';

/**
 * Checks a watcher whose inputs may have changed, and notes the values at which it next needs no check. `value` is
 * that of the input which differed. There is no watcher when a library has shortened the list under way.
 */
function recheck(watcher: Watcher | undefined, node: ScopeNode, slot: number, value: unknown): void {
  const { scope, digest } = node;
  const quiet = node.quiet ?? [];
  quiet[slot] = UNSEEN;
  if (!watcher || watcher.isRetired) return;
  const { read, prints } = watcher;
  const raw = prints ? read(scope) : value;
  if (raw !== watcher.seen) digest.examine(watcher, raw, scope);
  if (!prints) quiet[slot] = watcher.seen;
  else if (watcher.seen !== UNSEEN) for (const print of prints) quiet[slot++] = print;
}

/** Checks a watcher that calls something, and so has no quiet values. */
function check(watcher: Watcher | undefined, { scope, digest }: ScopeNode): void {
  if (!watcher) return;
  const { read, seen } = watcher;
  const raw = read(scope);
  if (raw !== seen) digest.examine(watcher, raw, scope);
}

/** Does what `sweep` does, for a scope in which the pass cannot end. */
export type FamilySweep = (node: ScopeNode) => void;

let generatedCount = 0;

/** Writes the loop out, so that each read has a place of its own, where the engine can cache or inline it. */
export function generateSweep(watchers: Watcher[]): FamilySweep {
  const writer = new BatchWriter();
  const blank: unknown[] = [];
  const differs = (tree: Node): string => `(t=${writer.value(tree)})!==q[${blank.push(UNSEEN) - 1}]`;
  const steps = watchers.map(({ trees }, index) => {
    const slot = blank.length;
    const step = trees
      ? `if(${trees.map(differs).join('||')}){${writer.forget()}recheck(ws[${index}],n,${slot},t)}`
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

/** For pages that forbid `eval`. Paths are followed in place, and neighbours share the look-up of their first name. */
export function composeSweep(members: Watcher[]): FamilySweep {
  const blank: unknown[] = [];
  const steps = members.map(({ trees }) => {
    const slot = blank.length;
    const inputs = trees?.map((tree) => ({ path: pathOf(tree), read: compose(tree) }));
    inputs?.forEach(() => blank.push(UNSEEN));
    return { slot, inputs };
  });

  return (node) => {
    const { watchers, scope, digest } = node;
    const quiet = (node.quiet ??= blank.slice());
    let name: string | undefined;
    let start: unknown;
    for (let index = 0; index < steps.length; index++) {
      const { slot, inputs } = steps[index];
      try {
        if (!inputs) {
          name = undefined;
          check(watchers[index], node);
          continue;
        }
        let isQuiet = true;
        let value: unknown;
        for (let next = 0; isQuiet && next < inputs.length; next++) {
          const { path, read } = inputs[next];
          if (path && path[0] !== name) start = scope[(name = path[0])];
          value = path ? start : read(scope);
          for (let depth = 1; path && depth < path.length; depth++) value = (value as Dictionary)?.[path[depth]];
          isQuiet = value === quiet[slot + next];
        }
        if (isQuiet) continue;
        name = undefined;
        recheck(watchers[index], node, slot, value);
      } catch (error) {
        name = undefined;
        digest.onError(error);
      }
    }
    sweep(watchers, scope, digest, steps.length);
  };
}
