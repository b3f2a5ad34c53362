import type { Feature } from '../setup.ts';
import { changeDirective, withValues, wrapLinks } from '../definitions.ts';

const FALSE_WORDS = ['', '0', '[]', 'f', 'false', 'n', 'no'];

/** An array counted by its text, so an empty one was false. Only a short one can spell a false word. */
function isFalseWord(value: unknown): boolean {
  const canSpell = angular.isString(value) ? value.length < 6 : Array.isArray(value) && value.length < 2;
  return canSpell && FALSE_WORDS.includes(textOf(value).toLowerCase());
}

const textOf = (value: unknown): string =>
  Array.isArray(value) ? (angular.isObject(value[0]) ? 'object' : value.join()) : String(value);

export const falseWords: Feature = {
  advice: DEV && "ng-if, ng-show or ng-hide takes [], '0', 'false', 'no', 'f' or 'n' as false. Test for it outright.",
  install(setup) {
    function isTrue(value: unknown): boolean | undefined {
      // A one-time binding goes on waiting for undefined.
      if (!value) return value === undefined ? value : false;
      if (!isFalseWord(value)) return true;
      setup.relied();
      return false;
    }

    // As then, an array is judged when it is replaced, and not when it fills up.
    isTrue.$$pure = true;

    for (const name of ['ngIf', 'ngShow', 'ngHide']) {
      changeDirective(setup, name, (definition, services) => {
        const parse = services.get('$parse');
        wrapLinks(definition, {
          post({ attrs }, link) {
            // The text still goes into ng-if's closing comment.
            const condition = Object.assign(parse(attrs[name], isTrue), { toString: () => attrs[name] });
            link({ attrs: withValues(attrs, { [name]: condition }) });
          },
        });
      });
    }
  },
};
