import type { Compile, Directive, Link } from '../../compiler/types.ts';
import { wrap } from '../../dom/library.ts';
import { COMMENT_NODE, type Elements } from '../../dom/types.ts';
import type { Parse } from '../../expression/expression.ts';
import type { Scope } from '../../scope/types.ts';
import { toArray } from '../../util/collections.ts';
import { noop } from '../../util/functions.ts';
import { isArray } from '../../util/kinds.ts';
import type { Model } from '../field.ts';
import { listOptions } from './options-list.ts';
import { OptionsSource } from './options-source.ts';
import { setEmptyOption } from './placeholders.ts';
import type { Select } from './types.ts';

type Required = [Select, Model];

/** Of the select's own content, only an option with an empty value stays. It may have directives, even ng-if. */
function keepEmptyOption(element: Elements, scope: Scope, [select, model]: Required, compile: Compile): void {
  const node = toArray(element[0].children).find((child) => (child as HTMLOptionElement).value === '');
  element.empty();
  if (!node) return;
  const option = wrap<HTMLOptionElement>(node);
  element.append(option);
  compile(option)(scope);
  if (option[0].nodeType !== COMMENT_NODE) {
    setEmptyOption(select, option.removeClass('ng-scope'));
    return;
  }

  // Until ng-if shows the option, an empty model selects nothing, rather than the unknown option.
  select.emptyOption = option;
  select.registerOption = (_scope, stamped) => {
    if (stamped[0].value !== '') return;
    setEmptyOption(select, stamped.removeClass('ng-scope'));
    model.$render();
    stamped.on('$destroy', () => {
      const wasSelected = select.$isEmptyOptionSelected();
      setEmptyOption(select, undefined);
      if (wasSelected) model.$render();
    });
  };
}

/** Fills a select with an option for each item of a collection. */
export const optionsDirective = [
  '$compile',
  '$parse',
  (compile: Compile, parse: Parse): Directive<Required> => {
    const pre: Link<Required> = (_scope, _element, _attrs, [select]) => (select.registerOption = noop);

    const post: Link<Required> = (scope, element, attrs, required) => {
      const [select, model] = required;
      const source = new OptionsSource(attrs.ngOptions, scope, parse);
      const rebuild = listOptions(select, source);

      if (source.trackBy) {
        // The model may stay the same object while what it is tracked by changes.
        const render = (): void => model.$render();
        const idsOf = (values: unknown): unknown =>
          isArray(values) ? values.map((value) => source.idOf(value)) : undefined;
        if (select.multiple) scope.$watchCollection(() => idsOf(model.$viewValue), render);
        else scope.$watch(() => source.idOf(model.$viewValue), render);
      }
      keepEmptyOption(element, scope, required, compile);
      scope.$watchCollection(source.watched, rebuild);
      // The labels of a literal list are not read again by themselves. ngExtras sends this when it switches the locale.
      scope.$on('$localeChangeSuccess', rebuild);
    };
    return { restrict: 'A', terminal: true, require: ['select', 'ngModel'], link: { pre, post } };
  },
];
