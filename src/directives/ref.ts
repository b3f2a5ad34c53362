import { controllerKey } from '../compiler/controllers.ts';
import { normalize } from '../compiler/names.ts';
import type { Directive, Link } from '../compiler/types.ts';
import { tagNameOf } from '../dom/attributes.ts';
import type { Elements } from '../dom/types.ts';
import type { Parse } from '../expression/expression.ts';
import { codedError } from '../util/errors.ts';

function targetOf(element: Elements, component: string, wanted: string | undefined): unknown {
  if (wanted === undefined) return element.data(controllerKey(component)) ?? element;
  const target = wanted === '$element' ? element : element.data(controllerKey(wanted));
  if (target) return target;
  throw codedError(
    'ngRef:noctrl',
    `The element has no controller named '${wanted}'`,
    DEV && "In ng-ref-read, name one of its directives, or '$element'.",
  );
}

/** Publishes the element's component, or the element itself, on the scope. */
export const refDirective = [
  '$parse',
  (parse: Parse): Directive => ({
    restrict: 'A',
    // After a component's element transclusion, so that each clone is published.
    priority: -1,
    compile(template, { ngRef: source }): Link {
      const component = normalize(tagNameOf(template[0]));
      const place = parse(source);
      return (scope, element, attrs) => {
        const target = targetOf(element, component, attrs.ngRefRead);
        if (!place.assign)
          throw codedError('ngRef:nonassign', `Cannot assign to ng-ref="${source}"`, DEV && 'Name a property.');
        place.assign(scope, target);
        // While this element animates out, the next may already have taken its place.
        element.on('$destroy', () => place(scope) === target && place.assign!(scope, null));
      };
    },
  }),
];
