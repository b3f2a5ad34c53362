import { cookiesProvider } from './provider.ts';
import { createCookieWriter } from './writer.ts';

angular
  .module('ngCookies', ['ng'])
  .info({ angularVersion: VERSION })
  .provider('$cookies', [cookiesProvider])
  .factory('$$cookieWriter', ['$document', '$log', '$browser', createCookieWriter]);
