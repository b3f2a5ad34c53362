import type { Directive, Link } from '../../compiler/types.ts';
import { noop } from '../../util/functions.ts';
import type { NgModelController } from '../model-controller.ts';
import { checkboxInput, radioInput } from './choice.ts';
import { dateInputs } from './date.ts';
import type { Field, InputType } from './field.ts';
import { isEmail, isUrl } from './formats.ts';
import { numberInput, rangeInput } from './number.ts';
import { checkedTextInput, textInput } from './text.ts';

const TYPES = new Map<string, InputType>(
  Object.entries({
    ...dateInputs,
    number: numberInput,
    range: rangeInput,
    email: checkedTextInput('email', isEmail),
    url: checkedTextInput('url', isUrl),
    radio: radioInput,
    checkbox: checkboxInput,
    hidden: noop,
    button: noop,
    submit: noop,
    reset: noop,
    file: noop,
  }),
);

type Required = [NgModelController | null];

/** `input` and `textarea`. Any type that is not listed is text. */
export const inputDirective = [
  '$parse',
  '$browser',
  '$sniffer',
  '$filter',
  (
    parse: Field['parse'],
    browser: Field['browser'],
    sniffer: Field['sniffer'],
    filter: Field['filter'],
  ): Directive<Required> => {
    const pre: Link<Required> = (scope, element, attrs, [model]) => {
      const connect = TYPES.get(attrs.type?.toLowerCase()) ?? textInput;
      if (model)
        connect({ scope, element: element as Field['element'], attrs, model, parse, browser, sniffer, filter });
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
