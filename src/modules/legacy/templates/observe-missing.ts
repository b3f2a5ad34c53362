import type { Feature } from '../setup.ts';
import { changeAttributes, type Attributes } from './attributes.ts';

export const observeMissing: Feature = {
  // An observer that does nothing with undefined looks the same as one that sets a default.
  advice: false,
  install: (setup) =>
    changeAttributes(setup, (methods, services) => {
      const root = services.get('$rootScope');
      const { $observe } = methods;
      methods.$observe = function (this: Attributes, name: string, observer: (value?: never) => unknown) {
        $observe.call(this, name, observer as never);
        // `ng-maxlength` and the like are about to set their attribute, and the core would take undefined as a change.
        if (!(name in this) && !(this.$normalize(`ng-${name}`) in this))
          root.$evalAsync(() => name in this || observer(undefined));
        return observer;
      } as never;
    }),
};
