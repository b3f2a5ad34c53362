// The characters that JavaScript itself allows in a name.
const IDENTIFIER_START = /^[$_\p{ID_Start}]$/u;
const IDENTIFIER_PART = /^(?:[$\p{ID_Continue}]|\u200c|\u200d)$/u;

/** Lets expressions use names in any script, such as `{{ größe }}` or `{{ 名前 }}`. */
angular
  .module('ngParseExt', [])
  .info({ angularVersion: VERSION })
  .config([
    '$parseProvider',
    (provider: angular.IParseProvider) => {
      provider.setIdentifierFns(
        (character) => IDENTIFIER_START.test(character),
        (character) => IDENTIFIER_PART.test(character),
      );
    },
  ]);
