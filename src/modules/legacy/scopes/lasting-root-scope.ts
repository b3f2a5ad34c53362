import type { IRootScopeService, IScope } from 'angular';
import type { Feature } from '../setup.ts';

export const lastingRootScope: Feature = {
  // Tests and tools destroy the root on purpose, and look the same as an app that does so by mistake.
  advice: false,
  install: ({ decorate }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      const methods = Object.getPrototypeOf(root) as Pick<IScope, '$destroy'>;
      const { $destroy } = methods;
      let isAnnounced = false;
      methods.$destroy = function (this: unknown) {
        if (this !== root) return $destroy.call(this);
        if (!isAnnounced) root.$broadcast('$destroy');
        isAnnounced = true;
      };
    }),
};
