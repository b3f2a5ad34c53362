import type { IInterpolateService, IInterpolationFunction } from 'angular';
import type { Feature } from '../setup.ts';

type Interpolate = (
  text: string,
  mustBind?: boolean,
  context?: string,
  isAllOrNothing?: boolean,
) => IInterpolationFunction;

export const partialAttributes: Feature = {
  advice: DEV && 'An ng-src or ng-attr-* is written while a part of it is undefined. Give the part a default.',
  install: ({ decorate, relied }) =>
    decorate<IInterpolateService>('$interpolate', (service, services) => {
      const parse = services.get('$parse');

      function interpolate(...[text, mustBind, context, isAllOrNothing]: Parameters<Interpolate>): unknown {
        // Where a value must be trusted as a whole, one that is refused must not be written as empty.
        if (context && !['url', 'mediaUrl'].includes(context)) return service(text, mustBind, context, isAllOrNothing);
        const lenient = service(text, mustBind, context);
        if (!isAllOrNothing || !lenient) return lenient;
        const parts = (lenient as typeof lenient & { expressions: string[] }).expressions.map((source) =>
          parse(source),
        );
        const noticing = (scope: object): string => {
          const result = lenient(scope);
          if (result && parts.some((part) => part(scope) === undefined)) relied();
          return result;
        };
        return Object.assign(noticing, lenient);
      }
      return new Proxy(service, { apply: (_target, _self, args: Parameters<Interpolate>) => interpolate(...args) });
    }),
};
