const RECIPES = ['provider', 'factory', 'service', 'value', 'constant', 'decorator'];

/** The services that `modules` register or decorate after `before` has loaded, as heard through `$provide`. */
export function namesRegistered(angular, before, modules) {
  const names = new Set();
  function listen(provide) {
    for (const recipe of RECIPES) {
      const original = provide[recipe];
      provide[recipe] = (name, ...rest) => {
        for (const each of typeof name === 'string' ? [name] : Object.keys(name)) names.add(each);
        return original(name, ...rest);
      };
    }
    provide.value('$rootElement', angular.element('<div>'));
  }
  angular.injector([...before, ['$provide', listen], ...modules]);
  return [...names].sort();
}

/** Each of the named services that the app has, and its provider. A directive's service gives its definitions. */
export function registeredSpecimens({ injector, providers }, names) {
  const specimens = {};
  for (const name of names.filter((each) => injector.has(each))) {
    const service = injector.get(name);
    specimens[name] = service;
    if (name.endsWith('Directive'))
      service.forEach((definition, index) => (specimens[`${name}[${index}]`] = definition));
    // The providers of directives and filters all come from one recipe, which `factoryProvider` stands for.
    else if (!name.endsWith('Filter') && providers.has(`${name}Provider`))
      specimens[`${name}Provider`] = providers.get(`${name}Provider`);
  }
  return specimens;
}
