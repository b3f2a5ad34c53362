import { legacyProvider } from './provider.ts';

angular.module('ngLegacy', ['ng']).info({ angularVersion: VERSION }).provider('$legacy', ['$injector', legacyProvider]);
