import { resourceProvider } from './provider.ts';

angular.module('ngResource', ['ng']).info({ angularVersion: VERSION }).provider('$resource', [resourceProvider]);
