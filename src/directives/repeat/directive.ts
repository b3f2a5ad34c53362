import type { Animator } from '../../animate/animator.ts';
import type { CompilerHooks } from '../../compiler/environment.ts';
import { light } from '../../compiler/link-marks.ts';
import type { Compile, Directive, Link } from '../../compiler/types.ts';
import type { Expression, Parse } from '../../expression/expression.ts';
import type { Scope } from '../../scope/types.ts';
import { hashKey } from '../../util/identity.ts';
import { entriesOf, type Entries } from '../../util/iteration.ts';
import { isObject } from '../../util/kinds.ts';
import type { Dictionary } from '../../util/types.ts';
import { Repeater } from './repeater.ts';
import { parseRepeat, type RepeatSyntax } from './syntax.ts';

/** What tells each item's row from the others: `track by`, or else the item's key or identity. */
function idsOf(
  { values, keys }: Entries,
  scope: Scope,
  { valueName, keyName }: RepeatSyntax,
  trackBy?: Expression,
): unknown[] {
  const ids: unknown[] = [];
  const locals: Dictionary = { $id: hashKey };
  for (let index = 0; index < values.length; index++) {
    if (!trackBy) {
      ids.push(hashKey((keys ?? values)[index]));
      continue;
    }
    if (keyName) locals[keyName] = keys ? keys[index] : index;
    locals[valueName] = values[index];
    locals.$index = index;
    const id = trackBy(scope, locals);
    // An object's text may change, and its row must then be found under the old one.
    ids.push(isObject(id) ? String(id) : id);
  }
  return ids;
}

/** Stamps out the element once for each item. */
export const repeatDirective = [
  '$parse',
  '$$animator',
  '$compile',
  '$$hooks',
  (parse: Parse, animator: Animator, compile: Compile, hooks: CompilerHooks): Directive => ({
    restrict: 'A',
    priority: 1000,
    terminal: true,
    multiElement: true,
    transclude: 'element',
    $$tlb: true,
    compile(_element, attrs): Link {
      const syntax = parseRepeat(attrs.ngRepeat);
      const trackBy = syntax.trackBy ? parse(syntax.trackBy) : undefined;
      return light<Link>((scope, element, _attrs, _required, transclude) => {
        const repeater = new Repeater({ syntax, anchor: element[0], transclude, animator, compile });
        scope.$watchCollection(syntax.collection, (collection) => {
          if (syntax.alias) scope[syntax.alias] = collection;
          const entries = entriesOf(collection, hooks.orderKeys);
          repeater.update(entries, idsOf(entries, scope, syntax, trackBy));
        });
      });
    },
  }),
];
