import { changeDirective, wrapLinks, type LinkWrapper } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const optionsWithoutModel: Feature = {
  advice: DEV && 'An element has ng-options without being a select with ng-model, so it does nothing. Remove it.',
  install: (setup) =>
    changeDirective(setup, 'ngOptions', (definition) => {
      definition.require = (definition.require as string[]).map((name) => `?${name}`);
      const ifComplete: LinkWrapper<unknown[]> = ({ controllers }, link) =>
        controllers.every(Boolean) ? link() : setup.relied();
      wrapLinks(definition, { pre: ifComplete, post: ifComplete });
    }),
};
