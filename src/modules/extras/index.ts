import { bindCompiledDirective } from './bind-compiled.ts';
import { decodeEntitiesFilter } from './decode-entities.ts';
import { DISABLING_PRIORITIES, disableDirectivesDirective } from './disable-directives.ts';
import { dynamicDirective } from './dynamic.ts';
import { ComponentHost, hostedDirective } from './hosting/host.ts';
import { renderedDirective } from './rendered.ts';
import type { DefaultsConfig, DefaultsConfigProvider } from './types.ts';

const module = angular
  .module('ngExtras', ['ng'])
  .info({ angularVersion: VERSION })
  .service('$$componentHost', ComponentHost)
  .directive('ngBindCompiled', ['$compile', '$parse', '$sce', bindCompiledDirective])
  .directive('ngDynamic', ['$$componentHost', dynamicDirective])
  .directive('ngExtrasHosted', [hostedDirective])
  .directive('ngRendered', ['$parse', '$$views', '$$onResult', renderedDirective])
  .filter('decodeEntities', ['$sce', decodeEntitiesFilter]);

for (const priority of DISABLING_PRIORITIES) {
  module.directive('ngDisableDirectives', [() => disableDirectivesDirective(priority)]);
}

function defaultsConfigProvider(settings: DefaultsConfig): DefaultsConfigProvider {
  // Apps call `$get` themselves in a config block, so it takes no services.
  return { $get: () => settings };
}

angular
  .module('ng-sane-defaults', ['ng'])
  .info({ angularVersion: VERSION })
  .provider('defaultsConfig', ['$$defaultsSettings', defaultsConfigProvider]);
