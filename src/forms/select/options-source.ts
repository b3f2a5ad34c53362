import type { Expression, Parse } from '../../expression/expression.ts';
import type { Scope } from '../../scope/types.ts';
import { toArray } from '../../util/collections.ts';
import { hashKey } from '../../util/identity.ts';
import { entriesOf, propertiesOf } from '../../util/iteration.ts';
import { isArrayLike } from '../../util/kinds.ts';
import type { Dictionary } from '../../util/types.ts';
import { parseOptions } from './options-syntax.ts';

export interface Choice {
  /** The option's `value` in the DOM. */
  id: unknown;
  value: unknown;
  label: unknown;
  group: unknown;
  disabled: unknown;
}

/** Evaluates an `ng-options` expression. */
export class OptionsSource {
  readonly trackBy: Expression | undefined;
  /** A flat list for `$watchCollection`. As in 1.8.3, a change to a group or an `as` value alone goes unseen. */
  readonly watched: Expression;
  readonly #scope: Scope;
  readonly #names: { valueName: string; keyName?: string };
  readonly #parts: Record<'collection' | 'value' | 'label' | 'group' | 'disabled', Expression>;

  constructor(text: string, scope: Scope, parse: Parse) {
    const { collection, trackBy, first, label, group, disabled, ...names } = parseOptions(text);
    this.#scope = scope;
    this.#names = names;
    this.trackBy = trackBy ? parse(trackBy) : undefined;
    this.#parts = {
      collection: parse(collection),
      value: parse(label ? first : names.valueName),
      label: parse(label ?? first),
      group: parse(group),
      disabled: parse(disabled),
    };
    this.watched = parse(this.#parts.collection, (items) => {
      const shown: unknown[] = [];
      for (const locals of this.#localsOf(items)) {
        shown.push(this.#idOf(locals[names.valueName], locals), this.#parts.label(scope, locals));
        if (disabled) shown.push(this.#parts.disabled(scope, locals));
      }
      return shown;
    });
  }

  choices(): Choice[] {
    const { collection, value, label, group, disabled } = this.#parts;
    const scope = this.#scope;
    return this.#localsOf(collection(scope)).map((locals) => {
      const chosen = value(scope, locals);
      return {
        id: this.#idOf(chosen, locals),
        value: chosen,
        label: label(scope, locals),
        group: group(scope, locals),
        disabled: disabled(scope, locals),
      };
    });
  }

  /** The id of the option that a model value stands for. */
  idOf(value: unknown): unknown {
    return this.#idOf(value, { [this.#names.valueName]: value });
  }

  #idOf(value: unknown, locals: Dictionary): unknown {
    return this.trackBy ? this.trackBy(this.#scope, locals) : hashKey(value);
  }

  #localsOf(collection: unknown): Dictionary[] {
    const { valueName, keyName } = this.#names;
    // With `(key, value)`, an array is read as the object that it also is.
    const isByKey = keyName && isArrayLike(collection);
    const { values, keys } = isByKey ? propertiesOf(collection) : entriesOf(collection || []);
    return toArray(values).map((value, index) =>
      keyName ? { [keyName]: keys ? keys[index] : index, [valueName]: value } : { [valueName]: value },
    );
  }
}
