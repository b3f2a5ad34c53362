import { changeDirective, withValues, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';

export const trimmedAttributes: Feature = {
  // Most padded attributes are expressions, where it makes no difference.
  advice: false,
  install(setup) {
    // The spaces in a list's separator have always counted.
    changeDirective(setup, 'ngList', (definition) =>
      wrapLinks(definition, {
        post({ element, attrs }, link) {
          const written = element.attr((attrs.$attr as Record<string, string>).ngList);
          link(written?.trim() === attrs.ngList ? { attrs: withValues(attrs, { ngList: written }) } : undefined);
        },
      }),
    );
    return setup.plugIn('attributeText', (text) => text.trim());
  },
};
