import { publishApi } from './bootstrap/api.ts';
import { mayStartByItself, startMarkedApp } from './bootstrap/auto-start.ts';
import { bootstrap } from './bootstrap/bootstrap.ts';
import { defineCoreModules } from './bootstrap/ng-module.ts';
import { STYLES } from './bootstrap/styles.ts';
import { exposeScopes } from './compat/scope.ts';
import { installJqLiteMethods, lookupMethods } from './dom/jqlite-methods.ts';
import { jqLite } from './dom/jqlite.ts';
import { extendJQuery } from './dom/jquery.ts';
import { announceRemoval } from './dom/library-data.ts';
import { wrap } from './dom/library.ts';
import { csp } from './dom/page.ts';
import type { Dictionary } from './util/types.ts';

const angular = ((window as { angular?: object }).angular ??= {}) as Dictionary;

if (angular.bootstrap) {
  console.log('AngularJS is already loaded, so this copy does nothing.');
} else {
  installJqLiteMethods();
  if (wrap !== jqLite) extendJQuery(wrap, lookupMethods, announceRemoval);
  exposeScopes();
  publishApi(angular);
  defineCoreModules();
  // First in the head, so that the app's own rules win.
  if (!csp().noInlineStyle)
    document.head?.prepend(Object.assign(document.createElement('style'), { textContent: STYLES }));

  const isAllowed = mayStartByItself(document.currentScript);
  wrap(() => startMarkedApp(isAllowed, bootstrap.bind(null, angular)));
}
