// The validators that any element with `ng-model` can take, as `minlength="3"` or as `ng-minlength="expression"`.
import type { Attributes } from '../compiler/attributes.ts';
import type { Directive } from '../compiler/types.ts';
import { startTagOf } from '../dom/html.ts';
import type { Elements } from '../dom/types.ts';
import type { Parse } from '../expression/expression.ts';
import type { Injectable } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { codedError, describe } from '../util/errors.ts';
import { isFunction, isSame, isString } from '../util/kinds.ts';
import { anchored, capitalize, matches } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import type { Model } from './field.ts';
import { valuesIn } from './inputs/formats.ts';

interface Rule<Limit> {
  /** Turns an attribute's value into a limit. `source` is the expression that gave it, if one did. */
  read(raw: unknown, source: string | undefined, element: Elements): Limit;
  accepts(viewValue: string, limit: Limit, model: Model): boolean;
}

const required: Rule<boolean> = {
  read: Boolean,
  accepts: (value, isRequired, model) => !isRequired || !model.$isEmpty(value),
};

/** The attribute is compiled with Unicode sets. The browser ignores one that cannot be, but apps rely on it here. */
function asTheBrowserReads(source: string): RegExp {
  for (const flags of ['v', 'u']) {
    try {
      return anchored(source, flags);
    } catch {
      // The next reading allows more.
    }
  }
  return anchored(source);
}

const pattern: Rule<Pick<RegExp, 'test'> | undefined> = {
  read(raw, source, element) {
    if (!raw) return undefined;
    if (isString(raw)) return source === undefined ? asTheBrowserReads(raw) : anchored(raw);
    // Apps also pass objects of their own with a `test` method.
    if (isFunction((raw as RegExp).test)) return raw as RegExp;
    throw codedError(
      'ngPattern:noregexp',
      `'${source ?? 'pattern'}' gave ${describe(raw)}, which is no pattern, in ${startTagOf(element)}`,
      DEV && 'Give a RegExp, or a string that the whole text must match.',
    );
  },
  accepts(value, limit, model) {
    if (model.$isEmpty(value) || !limit) return true;
    // As in the browser, the attribute holds for each address of a list. `ng-pattern` is the app's rule for the whole.
    const isPerItem = isString(value) && model.$$record.context().attrs.ngPattern === undefined;
    return (isPerItem ? valuesIn(value, model.$$record.element[0]) : [value]).every((item) => matches(limit, item));
  },
};

/** A length that is negative, or not a number, sets no limit. */
const lengthRule = (fits: (length: number, limit: number) => boolean): Rule<number> => ({
  read: (raw) => parseInt(raw as string, 10),
  accepts: (value, limit, model) => model.$isEmpty(value) || !(limit >= 0) || fits(value.length, limit),
});

const minlength = lengthRule((length, limit) => length >= limit);
const maxlength = lengthRule((length, limit) => length <= limit);

/** The directive for `key` and its `ng-` twin. Each keeps the rule on the model, and follows changes of its limit. */
function directivesFor<Limit>(key: string, rule: Rule<Limit>): Dictionary<Injectable> {
  const alias = `ng${capitalize(key)}`;

  function factory(parse: Parse): Directive {
    function link(scope: Scope, element: Elements, attrs: Attributes, controller: unknown): void {
      const model = controller as Model | undefined;
      if (!model) return;
      const expression = attrs[alias];
      // Being there is enough, even on an element where the browser does not count it as a boolean attribute.
      if (key === 'required' && expression === undefined) (attrs as Dictionary).required = true;

      // Knowing the limit before the first digest saves a second validation. A /literal/ is not an expression: the
      // alias directive sets it while linking.
      let raw: unknown = isString(expression) && !expression.startsWith('/') ? parse(expression)(scope) : attrs[key];
      let limit = rule.read(raw, expression, element);
      model.$validators[key] = (_modelValue, viewValue) => rule.accepts(viewValue as string, limit, model);

      attrs.$observe(key, (value: unknown) => {
        if (value === raw) return;
        const previous = limit;
        limit = rule.read(value, expression, element);
        raw = value;
        if (!isSame(limit, previous)) model.$validate();
      });
    }
    // Apps decorate these, and expect `compile` on the pattern pair and `link` on the others.
    return { restrict: 'A', require: '?ngModel', ...(key === 'pattern' ? { compile: () => link } : { link }) };
  }

  return { [key]: ['$parse', factory], [alias]: ['$parse', factory] };
}

export const validatorDirectives: Dictionary<Injectable> = {
  ...directivesFor('required', required),
  ...directivesFor('pattern', pattern),
  ...directivesFor('minlength', minlength),
  ...directivesFor('maxlength', maxlength),
};
