import { addDirective } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const literalStyles: Feature = {
  advice: DEV && 'A <style> element holds braces that would be read as a binding. Give it ng-non-bindable.',
  install: (setup) =>
    addDirective(setup, 'style', (services) => ({
      restrict: 'E',
      terminal: true,
      compile(element) {
        if (services.get('$interpolate')(element.text(), true)) setup.relied();
      },
    })),
};
