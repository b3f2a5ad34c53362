import type { Directive } from '../compiler/types.ts';
import { identity } from '../util/functions.ts';
import { isArray } from '../util/kinds.ts';
import { trim } from '../util/text.ts';
import type { Model } from './field.ts';

/** `ng-list` shows an array as text with a separator. */
export const listDirective = (): Directive<Model> => ({
  restrict: 'A',
  priority: 100,
  require: 'ngModel',
  link(_scope, _element, attrs, model) {
    const separator = attrs.ngList || ', ';
    const tidy = attrs.ngTrim === 'false' ? identity : trim;
    model.$isEmpty = (value) => !(value as ArrayLike<unknown> | undefined)?.length;
    model.$formatters.push((items: unknown) => (isArray(items) ? items.join(separator) : undefined));
    model.$parsers.push((text?: string) =>
      text === undefined
        ? undefined
        : (text || '')
            .split(tidy(separator))
            .filter(Boolean)
            .map((item) => tidy(item)),
    );
  },
});
