// `sweep` for one family. An ordinary sweep loads each watcher's record and calls its `read`. This one knows the
// family's expressions beforehand, so it evaluates their inputs itself, and compares them with one flat list on the
// node, `idleInputs`. Only a watcher whose input differs is touched. One that calls something takes the ordinary path.
import { pathOf, type Node } from '../expression/ast.ts';
import { compose } from '../expression/closures.ts';
import { BatchWriter } from '../expression/generate.ts';
import type { Dictionary } from '../util/types.ts';
import { sweep, type Pass, type Swept } from './sweep.ts';
import { UNSEEN, type Watcher } from './watcher.ts';

/**
 * Checks a watcher whose inputs may have changed, and notes the values at which it next needs no check. `value` is
 * that of the input which differed. There is no watcher when a library has shortened the list under way.
 */
function recheck(watcher: Watcher | undefined, node: Swept, pass: Pass, slot: number, value: unknown): void {
  const { scope } = node;
  const idleInputs = node.idleInputs ?? [];
  idleInputs[slot] = UNSEEN;
  if (!watcher || watcher.isRetired) return;
  const { read, fingerprints } = watcher;
  const raw = fingerprints ? read(scope) : value;
  if (raw !== watcher.idleRead) pass.examine(watcher, raw, scope);
  if (!fingerprints) idleInputs[slot] = watcher.idleRead;
  else if (watcher.idleRead !== UNSEEN) for (const each of fingerprints) idleInputs[slot++] = each;
}

/** Checks a watcher that calls something, and so has no inputs in the list. */
function check(watcher: Watcher | undefined, { scope }: Swept, pass: Pass): void {
  if (!watcher) return;
  const { read, idleRead } = watcher;
  const raw = read(scope);
  if (raw !== idleRead) pass.examine(watcher, raw, scope);
}

/** Does what `sweep` does, for a scope in which the pass cannot end. */
export type FamilySweep = (node: Swept, pass: Pass) => void;

let generatedCount = 0;

/** Writes the loop out, so that each read has a place of its own, where the engine can cache or inline it. */
export function generateSweep(watchers: Watcher[]): FamilySweep {
  const writer = new BatchWriter();
  const blank: unknown[] = [];
  const differs = (tree: Node): string => `(t=${writer.value(tree)})!==q[${blank.push(UNSEEN) - 1}]`;
  const steps = watchers.map(({ trees }, index) => {
    const slot = blank.length;
    const step = trees
      ? `if(${trees.map(differs).join('||')}){${writer.forget()}recheck(ws[${index}],n,p,${slot},t)}`
      : `${writer.forget()}if((w=ws[${index}])&&w.idleRead!==(t=(0,w.read)(s)))p.examine(w,t,s)`;
    return `try{${step}}catch(e){p.onError(e)}`;
  });
  const { length } = watchers;
  // The count keeps the engine from sharing what it has learnt between functions with the same text.
  return writer.finish(
    { blank, recheck, sweep },
    'n,p',
    `let t,w,{watchers:ws,scope:s,hasOwnShape:u}=n,q=n.idleInputs??=blank.slice();${steps.join('')}` +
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

  return (node, pass) => {
    const { watchers, scope } = node;
    const idleInputs = (node.idleInputs ??= blank.slice());
    let name: string | undefined;
    let start: unknown;
    for (let index = 0; index < steps.length; index++) {
      const { slot, inputs } = steps[index];
      try {
        if (!inputs) {
          name = undefined;
          check(watchers[index], node, pass);
          continue;
        }
        let isIdle = true;
        let value: unknown;
        for (let next = 0; isIdle && next < inputs.length; next++) {
          const { path, read } = inputs[next];
          if (path && path[0] !== name) start = scope[(name = path[0])];
          value = path ? start : read(scope);
          for (let depth = 1; path && depth < path.length; depth++) value = (value as Dictionary)?.[path[depth]];
          isIdle = value === idleInputs[slot + next];
        }
        if (isIdle) continue;
        name = undefined;
        recheck(watchers[index], node, pass, slot, value);
      } catch (error) {
        name = undefined;
        pass.onError(error);
      }
    }
    sweep(watchers, scope, pass, steps.length);
  };
}
