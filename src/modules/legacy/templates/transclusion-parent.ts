import type { IRootScopeService, IScope } from 'angular';
import type { Feature } from '../setup.ts';

export const transclusionParent: Feature = {
  advice: DEV && "In transcluded content, $parent is the outer scope. Expect the directive's, and name the outer one.",
  install: ({ decorate, relied }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      const methods = Object.getPrototypeOf(root) as Pick<IScope, '$new'>;
      const { $new } = methods;
      methods.$new = function (this: IScope, isolate, container) {
        const scope = $new.call(this, isolate, container);
        if (!container || container === this) return scope;
        return Object.defineProperty(scope, '$parent', {
          configurable: true,
          get: () => (relied(), this),
          set(value: unknown) {
            Object.defineProperty(scope, '$parent', { value, writable: true });
          },
        });
      };
    }),
};
