import { changeDirective, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const bindCallsToString: Feature = {
  advice: DEV && 'ng-bind shows an array, a date or an object by its toString(). Call that, or join(), yourself.',
  install: (setup) =>
    changeDirective(setup, 'ngBind', (definition, services) => {
      const parse = services.get('$parse');
      function toText(value: unknown): unknown {
        if (!angular.isObject(value)) return value;
        const text = 'toString' in value ? String(value) : '[object Object]';
        if (text !== angular.$$stringify(value)) setup.relied();
        return text;
      }
      wrapLinks(definition, {
        post({ scope }, link) {
          // Only the watcher gets the changed expression, since tools read the text of the binding.
          const watching = Object.create(scope, {
            $watch: { value: (source: string, listener: () => void) => scope.$watch(parse(source, toText), listener) },
          });
          link({ scope: watching });
        },
      });
    }),
};
