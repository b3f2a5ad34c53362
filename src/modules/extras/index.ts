import type { Hooks } from '../../hooks.ts';
import { createDigestSoon, followResults, digestAroundAwaits } from './await.ts';
import { bindCompiledDirective } from './bind-compiled.ts';
import { createCustomElements } from './custom-elements.ts';
import { decodeEntitiesFilter } from './decode-entities.ts';
import { DISABLING_PRIORITIES, disableDirectivesDirective } from './disable-directives.ts';
import { dynamicDirective } from './dynamic.ts';
import { branchDirective, chainLinkDirective, chainStartDirective } from './else.ts';
import { fileInputDirective } from './file-input.ts';
import { createComponentHost, hostedDirective } from './hosting/host.ts';
import { createIntlLocale, followLocale } from './locale/service.ts';
import { renderedDirective } from './rendered.ts';
import type { DefaultsConfigProvider } from './types.ts';

const module = angular
  .module('ngExtras', ['ng'])
  .info({ angularVersion: VERSION })
  .factory('$customElements', ['$injector', createCustomElements])
  .factory('$intlLocale', ['$locale', '$rootScope', '$$localeSwitches', createIntlLocale])
  .factory('$$componentHost', ['$compile', '$interpolate', '$$internals', createComponentHost])
  .factory('$$digestSoon', ['$rootScope', '$browser', createDigestSoon])
  .factory('$$localeSwitches', [() => ({ count: 0 })])
  .run(['$$hooks', '$injector', followResults])
  .decorator('$filter', ['$delegate', '$$localeSwitches', followLocale])
  .decorator('$q', ['$delegate', '$$digestSoon', digestAroundAwaits])
  .directive('input', [fileInputDirective])
  // Added by a decorator, so that it also runs beside a replacement of ng-if.
  .decorator('ngIfDirective', ['$delegate', (definitions: object[]) => [...definitions, chainStartDirective()]])
  .directive('ngBindCompiled', ['$compile', '$$internals', '$parse', '$sce', bindCompiledDirective])
  .directive('ngDynamic', ['$$componentHost', dynamicDirective])
  .directive('ngExtrasHosted', [hostedDirective])
  .directive('ngRendered', ['$parse', '$$internals', '$$hooks', renderedDirective])
  .filter('decodeEntities', ['$$internals', decodeEntitiesFilter]);

for (const name of ['ngElseIf', 'ngElse'] as const) {
  module
    .directive(name, ['$parse', 'ngIfDirective', branchDirective.bind(null, name)])
    .directive(name, [() => chainLinkDirective(name)]);
}

for (const priority of DISABLING_PRIORITIES) {
  module.directive('ngDisableDirectives', ['$$internals', disableDirectivesDirective.bind(null, priority)]);
}

function defaultsConfigProvider({ defaults }: Hooks): DefaultsConfigProvider {
  // Apps call `$get` themselves in a config block, so it takes no services.
  return { $get: () => defaults };
}

angular
  .module('ng-sane-defaults', ['ng'])
  .info({ angularVersion: VERSION })
  .provider('defaultsConfig', ['$$hooks', defaultsConfigProvider]);
