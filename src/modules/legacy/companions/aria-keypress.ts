import { addDirective } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import { isNativeControl, withModernAria, type Aria } from './aria.ts';

const ENTER_AND_SPACE = [13, 32];

export const ariaKeypress: Feature = {
  advice: DEV && 'ngAria runs an ng-click on keypress. Expect keydown, and name the setting bindKeydown.',
  install: (setup) =>
    withModernAria(setup, () => {
      setup.injector.get<{ config(settings: object): void }>('$ariaProvider').config({ bindKeydown: false });
      addDirective(setup, 'ngClick', (services) => ({
        restrict: 'A',
        link(scope, element, attrs) {
          if (services.get<Aria>('$aria').config('bindKeypress') === false) return;
          if (attrs.ngKeypress || isNativeControl(element)) return;
          element.on('keypress', ($event) => {
            if (!ENTER_AND_SPACE.includes($event.which || $event.keyCode)) return;
            // 1.8 would also have answered the key, unless the element handles keys itself.
            if (attrs.ngKeydown || attrs.ngKeyup) setup.relied();
            scope.$apply(() => scope.$eval(attrs.ngClick, { $event }));
          });
        },
      }));
    }),
};
