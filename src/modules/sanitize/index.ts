import { linkyFilter } from './linky.ts';
import { createSanitizeProvider } from './provider.ts';

angular
  .module('ngSanitize', [])
  .info({ angularVersion: VERSION })
  .provider('$sanitize', createSanitizeProvider)
  .filter('linky', ['$sanitize', linkyFilter]);
