import { interpolateError } from './errors.ts';
import { createMessageFormat, type MessageFormat } from './interpolate.ts';

/** Gives `$interpolate` the plural and select syntax of ICU MessageFormat. */
function decorateInterpolate(original: angular.IInterpolateService, messageFormat: MessageFormat) {
  const { startSymbol, endSymbol } = original;
  if (startSymbol() !== '{{' || endSymbol() !== '}}') {
    throw interpolateError(
      'nochgmustache',
      DEV ? 'ngMessageFormat works only with double braces, and the app uses {0} {1}. Restore them.' : '{0} {1}',
      startSymbol(),
      endSymbol(),
    );
  }
  const interpolate: MessageFormat['interpolate'] = (...args) => messageFormat.interpolate(...args);
  return Object.assign(interpolate, { startSymbol, endSymbol });
}

angular
  .module('ngMessageFormat', ['ng'])
  .info({ angularVersion: VERSION })
  .factory('$$messageFormat', ['$parse', '$locale', '$sce', '$exceptionHandler', createMessageFormat])
  .decorator('$interpolate', ['$delegate', '$$messageFormat', decorateInterpolate]);
