import { changeDirective } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const namedAnchorsFollow: Feature = {
  advice: DEV && 'A click on an <a> with a name and no href keeps its default action. Use another element.',
  install: (setup) =>
    changeDirective(setup, 'a', (definition) => {
      const compile = definition.compile!;
      definition.compile = (element, attrs, transclude) => {
        if (!attrs.name) return compile.call(definition, element, attrs, transclude);
        if (attrs.href === '') setup.relied();
        return undefined;
      };
    }),
};
