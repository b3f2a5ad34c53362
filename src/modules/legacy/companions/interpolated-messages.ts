import type { IAttributes, IScope } from 'angular';
import { addDirective } from '../definitions.ts';
import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';

export const interpolatedMessages: Feature = {
  advice: DEV && "An ng-messages expression has {{ }} in it. Join the name instead: form['field' + $index].$error.",
  install: (setup) =>
    setup.whenConfigured(() => {
      if (!hasModern(setup.injector, 'ngMessages')) return;
      addDirective(setup, 'ngMessages', (services) => {
        // A controller, since the one of ng-messages reads the attribute before any link function runs.
        function fillIn(scope: IScope, attrs: IAttributes): void {
          const name = attrs.ngMessages ? 'ngMessages' : 'for';
          const text = services.get('$interpolate')(attrs[name] ?? '', true);
          if (!text) return;
          setup.relied();
          attrs[name] = text(scope);
        }
        return { name: 'ngMessagesText', restrict: 'AE', priority: 1, controller: ['$scope', '$attrs', fillIn] };
      });
    }),
};
