import type { IRootScopeService, IScope } from 'angular';
import type { Feature } from '../setup.ts';

export const listenerExpressions: Feature = {
  advice: DEV && "It passes $watch an expression as the listener. Pass a function that calls $scope.$eval('…').",
  install: ({ decorate, relied }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      // Isolate scopes do not inherit from the root, only from its prototype.
      const methods = Object.getPrototypeOf(root) as { $watch(...args: unknown[]): unknown };
      const { $watch } = methods;
      methods.$watch = function (this: IScope, source, listener, deep, label) {
        if (!angular.isString(listener)) return $watch.call(this, source, listener, deep, label);
        relied();
        return $watch.call(this, source, () => this.$eval(listener), deep, label);
      };
    }),
};
