import type { Scope } from '../scope/types.ts';
import { attempt } from '../util/functions.ts';
import type { Environment } from './environment.ts';
import { listening } from './link-marks.ts';
import type { Directive, Link } from './types.ts';

export type EventServices = Pick<Environment, 'parse' | 'root' | 'onError' | 'hooks'>;

/** The browser fires these in the middle of DOM changes, where the model must not change under the digest. */
const DEFERRED_EVENTS = ['blur', 'focus'];

/** The directive behind `ng-click` and its kin, and behind `ng-on-*`. */
export function eventDirective(
  attribute: string,
  type: string,
  { parse, root, onError, hooks }: EventServices,
): Directive {
  return {
    restrict: 'A',
    compile(_element, attrs): Link {
      const expression = parse(attrs[attribute]);

      function handle(scope: Scope, $event: Event): void {
        const run = (): void => hooks.onResult(expression(scope, { $event }));
        hooks.probe?.expect('event', expression.exp);
        if (!root.$$phase) scope.$apply(run);
        else if (DEFERRED_EVENTS.includes(type)) scope.$evalAsync(run);
        else attempt(run, onError);
      }

      return listening(type, (scope) => (event) => handle(scope, event));
    },
  };
}
