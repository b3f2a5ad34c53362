/** Starts an app on whichever `angular` the page has loaded. `options` are the page's query. */
export function startApp(template, options, register = () => {}) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = template;
  const module = angular.module('bench', options.has('animate') ? ['ngAnimate'] : []);
  module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(options.has('debug'))]);
  register(module);
  return angular.bootstrap(root, ['bench']).get('$rootScope');
}
