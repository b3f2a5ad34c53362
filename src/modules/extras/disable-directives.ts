import type { IAttributes } from 'angular';
import type { Internals } from '../../hooks.ts';
import type { Definition } from './core.ts';

function namesIn(attrs: IAttributes): string[] {
  const words = (attrs.ngDisableDirectives as string).match(/[^\s,]+/g) ?? [];
  // A name in capitals is spelled as HTML allows, and any other capital is camel case.
  return words.map((word) => attrs.$normalize(/^[a-z][a-zA-Z\d]*$/.test(word) ? word : word.toLowerCase()));
}

/** It runs twice: first, ahead of any terminal directive, and last, on the clones that `ng-if` and its kin make. */
export const DISABLING_PRIORITIES = [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];

/** Turns the listed directives off on the element's descendants. */
export function disableDirectivesDirective(priority: number, internals: Internals): Definition {
  return {
    restrict: 'A',
    priority,
    $$disables: namesIn,
    compile(_template, attrs) {
      const names = namesIn(attrs);
      return {
        pre: (_scope, element) => internals.disableWithin(element[0], names),
      };
    },
  };
}
