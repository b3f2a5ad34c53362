import { addDirective } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const switchChange: Feature = {
  advice: DEV && "It uses ng-switch's change attribute. Watch the expression in a controller.",
  install: (setup) =>
    addDirective(setup, 'ngSwitch', () => ({
      restrict: 'EA',
      require: 'ngSwitch',
      link(scope, _element, attrs, controller) {
        if (!attrs.change) return;
        const { cases } = controller as { cases: Record<string, unknown> };
        scope.$watch(attrs.ngSwitch || attrs.on, (value) => {
          if (!cases[`!${String(value)}`] && !cases['?']) return;
          setup.relied();
          scope.$eval(attrs.change);
        });
      },
    })),
};
