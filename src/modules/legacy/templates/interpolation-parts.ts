import type { IInterpolateService, IInterpolationFunction, IParseService } from 'angular';
import type { Feature } from '../setup.ts';

type Interpolation = IInterpolationFunction & { exp: string; expressions: string[] };

/** The literal texts, and between them a function for each binding. */
function partsOf({ exp, expressions }: Interpolation, symbols: IInterpolateService, parse: IParseService): unknown[] {
  const parts: unknown[] = [];
  let rest = exp;
  for (const source of expressions) {
    const binding = symbols.startSymbol() + source + symbols.endSymbol();
    const start = rest.indexOf(binding);
    const read = parse(source);
    if (start > 0) parts.push(rest.slice(0, start));
    parts.push(Object.assign((scope: object) => read(scope), { exp: source }));
    rest = rest.slice(start + binding.length);
  }
  if (rest || !parts.length) parts.push(rest);
  return parts;
}

export const interpolationParts: Feature = {
  advice: DEV && 'It reads the parts of an interpolation. Use its expressions.',
  install: ({ decorate, relied }) =>
    decorate<IInterpolateService>('$interpolate', (service, services) => {
      const parse = services.get('$parse');
      const parts = {
        configurable: true,
        get(this: Interpolation): unknown[] {
          relied();
          return partsOf(this, service, parse);
        },
      };
      return new Proxy(service, {
        apply(target, self, args) {
          const made: Interpolation | undefined = Reflect.apply(target, self, args);
          return made && Object.defineProperty(made, 'parts', parts);
        },
      });
    }),
};
