import { offerCaseHelpers } from './helpers/case-helpers.ts';
import { legacyProvider, type LegacyProvider } from './provider.ts';

const provider = ['$injector', legacyProvider];

angular.module('ngLegacy', ['ng']).info({ angularVersion: VERSION }).provider('$legacy', provider);

// With `<script data-emulate="1.4">`, every app on the page gets the module through `ng`, and need not require it.
const release = document.currentScript?.getAttribute('data-emulate');
if (angular.isString(release)) {
  // Libraries read these as they load, before any app is configured.
  if (/^1\.[2-6](?!\d)/.test(release)) offerCaseHelpers(true);
  angular
    .module('ng')
    .config([
      '$provide',
      (provide: angular.auto.IProvideService) => void provide.provider('$legacy', provider as never),
    ])
    .config(['$legacyProvider', (legacy: LegacyProvider) => void legacy.emulate(release)]);
}
