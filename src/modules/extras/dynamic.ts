import type { IDirective, IScope } from 'angular';
import { extrasError } from './errors.ts';
import type { ComponentHost } from './hosting/host.ts';
import type { InputSource } from './hosting/inputs.ts';

type Inputs = Record<string, unknown>;

/** Follows the object that an expression gives. */
function watchInputs(scope: IScope, expression: string | undefined): InputSource {
  let inputs: Inputs = {};
  scope.$watchCollection(expression ?? '', (given: unknown) => {
    inputs = angular.isObject(given) ? (given as Inputs) : {};
    if (given == null || given === inputs) return;
    throw extrasError(
      'badbindings',
      DEV ? '<ng-dynamic bindings="{0}"> gave {1}. Give an object with a property for each binding.' : '{0} {1}',
      expression,
      given,
    );
  });
  return {
    get: (name) => inputs[name],
    has: (name) => name in inputs,
    set: (name, value) => void (inputs[name] = value),
  };
}

/** Renders the component that an expression names. */
export function dynamicDirective(host: ComponentHost): IDirective {
  return {
    restrict: 'E',
    compile(template, { component }) {
      if (!component) {
        throw extrasError('noname', DEV ? '<ng-dynamic> needs component="expression", which gives a name.' : '');
      }
      template.empty();
      return (scope, container, attrs) => {
        // Watched before the name, so that a new component starts with the inputs that were meant for it.
        const source = watchInputs(scope, attrs.bindings);
        let componentScope: IScope | undefined;
        scope.$watch(attrs.component, (name: unknown) => {
          componentScope?.$destroy();
          componentScope = undefined;
          container.empty();
          if (name == null || name === '' || name === false) return;
          host.render(host.find(name), { container: container[0], source, scope: (componentScope = scope.$new()) });
        });
      };
    },
  };
}
