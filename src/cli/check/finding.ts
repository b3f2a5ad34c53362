import type { Place } from './files/source.ts';

/** Each rule's stable name, and what it finds. */
export const RULES = {
  'expression-syntax': 'An expression that cannot be parsed',
  'interpolation-in-expression': 'Interpolation where an expression belongs',
  'repeat-syntax': 'A malformed ng-repeat',
  'options-syntax': 'A malformed ng-options',
  'unassignable-model': 'An ng-model that cannot be assigned',
  'unknown-filter': 'A filter that nothing registers',
  'unknown-controller': 'A controller that nothing registers',
  'unknown-service': 'A service that nothing registers',
  'unknown-module': 'A module that nothing declares',
  'unknown-attribute': 'An ng-* attribute that nothing reads, or a near miss of a directive',
  'unknown-element': 'An element that is a near miss of a directive',
  'unknown-binding': 'An attribute that is a near miss of a binding',
  'unknown-member': 'A member that the controller never defines',
  'unknown-function': 'A function that no scope defines',
  'missing-template': 'A template address that leads nowhere',
  'annotation-count': 'More or fewer annotations than parameters',
  'annotation-order': 'Annotations in another order than the parameters',
  'trusted-value': 'A value that is trusted though it is not constant',
  'compiled-string': 'A template that is joined from variable parts',
  'removed-feature': 'A use of something that a later AngularJS removed',
  'unreadable-file': 'A file that could not be checked',
};

export type Rule = keyof typeof RULES;

/** An error is certainly wrong, and a warning is likely wrong. */
export type Severity = 'error' | 'warning';

export interface Finding {
  rule: Rule;
  severity: Severity;
  place: Place;
  message: string;
}

export const error = (rule: Rule, place: Place, message: string): Finding => ({
  rule,
  severity: 'error',
  place,
  message,
});

export const warning = (rule: Rule, place: Place, message: string): Finding => ({
  ...error(rule, place, message),
  severity: 'warning',
});

/** The app's own text, for a message: on one line, and not too long. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return `'${line.length > 80 ? `${line.slice(0, 79)}…` : line}'`;
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
