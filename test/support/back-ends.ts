/** The services of an injector whose expressions run as generated code, or as closures. */
export function injectorWith(backEnd, modules = []) {
  const { rules } = angular.$$csp;
  angular.$$csp.rules = { noUnsafeEval: backEnd === 'closures', noInlineStyle: false };
  try {
    const injector = angular.injector(['ng', ...modules]);
    injector.get('$parse');
    return injector;
  } finally {
    angular.$$csp.rules = rules;
  }
}

export const BACK_ENDS = ['generated code', 'closures'];
