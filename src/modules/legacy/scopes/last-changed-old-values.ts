import type { IRootScopeService, IScope } from 'angular';
import type { Feature } from '../setup.ts';

type GroupListener = (values: unknown[], oldValues: unknown[], scope: IScope) => void;

/** Gives `listener`, for each expression, the value from before that expression's own last change. */
function remembering(listener: GroupListener, relied: () => void): GroupListener {
  let earlier: unknown[] | undefined;
  return (values, previous, scope) => {
    if (!earlier) {
      earlier = values.slice();
      return listener(values, previous, scope);
    }
    earlier = values.map((value, index) => (Object.is(value, previous[index]) ? earlier! : previous)[index]);
    if (earlier.some((value, index) => !Object.is(value, previous[index]))) relied();
    listener(values, earlier.slice(), scope);
  };
}

export const lastChangedOldValues: Feature = {
  advice: DEV && "A $watchGroup listener gets each value from before its last change. Expect the last call's values.",
  install: ({ decorate, relied }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      const methods = Object.getPrototypeOf(root) as {
        $watchGroup(sources: unknown[], listener: GroupListener): unknown;
      };
      const { $watchGroup } = methods;
      methods.$watchGroup = function (sources, listener) {
        return $watchGroup.call(this, sources, listener?.length > 1 ? remembering(listener, relied) : listener);
      };
    }),
};
