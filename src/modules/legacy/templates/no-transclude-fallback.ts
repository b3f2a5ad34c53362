import { changeDirective } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const noTranscludeFallback: Feature = {
  advice: DEV && 'An ng-transclude element has content of its own, which is never shown. Remove that content.',
  install: (setup) =>
    changeDirective(setup, 'ngTransclude', (definition) => {
      const compile = definition.compile!;
      definition.compile = (template, ...rest) => {
        if (template.children().length || template.text().trim()) setup.relied();
        return compile.call(definition, template.empty(), ...rest);
      };
    }),
};
