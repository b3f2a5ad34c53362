import type { Browser } from '../../browser/browser.ts';
import type { Sniffer } from '../../browser/sniffer.ts';
import type { Directive, Link } from '../../compiler/types.ts';
import type { Parse } from '../../expression/expression.ts';
import type { FilterLookup } from '../../expression/runtime.ts';
import { lowercase } from '../../util/text.ts';
import type { Model } from '../field.ts';
import type { Input } from './row.ts';
import { inputTypeOf } from './types.ts';
import { wire } from './wire.ts';

/** `input` and `textarea`. */
export const inputDirective = [
  '$parse',
  '$filter',
  '$browser',
  '$sniffer',
  (parse: Parse, filter: FilterLookup, browser: Browser, sniffer: Sniffer): Directive<[Model | null]> => {
    const services = { parse, filter, browser, sniffer };
    const pre: Link<[Model | null]> = (scope, element, attrs, [model]) => {
      if (model)
        wire(inputTypeOf(lowercase(attrs.type)), {
          model,
          scope,
          element: element as Input['element'],
          attrs,
          services,
        });
    };
    return { restrict: 'E', require: ['?ngModel'], link: { pre } };
  },
];

/** On going back, browsers restore a hidden field's `value` property, which would undo its binding. */
export const hiddenInputDirective = (): Directive => ({
  restrict: 'E',
  priority: 200,
  compile(_element, { type }) {
    if (type?.toLowerCase() !== 'hidden') return undefined;
    // Taking the field out and putting it back makes the browser forget what it had saved.
    const pre: Link = (_scope, { 0: node }) => node.parentNode?.insertBefore(node, node.nextSibling);
    return { pre };
  },
});
