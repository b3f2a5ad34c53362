import { changeDirective, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';

const FAILURES = { pattern: 'patternMismatch', minlength: 'tooShort', maxlength: 'tooLong' } as const;

/** Apps write `pattern="[0-9]*"` only to get a phone's number pad. */
export const nativeConstraintsIgnored: Feature = {
  advice: DEV && 'A field is valid though it breaks its pattern, minlength or maxlength attribute. Loosen that.',
  install(setup) {
    for (const [name, failure] of Object.entries(FAILURES)) {
      changeDirective(setup, name, (definition) =>
        wrapLinks(definition, {
          post({ element, controllers }) {
            if (controllers)
              element.on('input', () => (element[0] as HTMLInputElement).validity?.[failure] && setup.relied());
          },
        }),
      );
    }
    // Their twins belonged to text fields. A widget has them only to pass them on.
    for (const name of ['ngPattern', 'ngMinlength', 'ngMaxlength']) {
      changeDirective(setup, name, (definition) =>
        wrapLinks(definition, { post: ({ element }, link) => void (element[0].matches('input, textarea') && link()) }),
      );
    }
  },
};
