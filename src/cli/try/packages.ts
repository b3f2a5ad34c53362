// The AngularJS packages that Gradian replaces, and how to tell each from a module that only shares its name.

export interface Companion {
  /** The file's name, such as `angular-route`. */
  name: string;
  /** The modules that it defines. The first is the one that it is known by. */
  modules: string[];
  /** Names that it registers or calls. Every release has at least one, and minifiers keep them. */
  signs: string[];
  /** Text that only a well-known fork has. Apps rely on what the fork changed, so it stays. */
  forkSign?: string;
}

export const CORE = 'angular';

export const COMPANIONS: Companion[] = [
  { name: 'angular-animate', modules: ['ngAnimate'], signs: ['$animate', '$$animateQueue'] },
  { name: 'angular-aria', modules: ['ngAria'], signs: ['$aria'] },
  { name: 'angular-cookies', modules: ['ngCookies'], signs: ['$cookies', '$cookieStore', '$$cookieWriter'] },
  { name: 'angular-message-format', modules: ['ngMessageFormat'], signs: ['$$messageFormat'] },
  { name: 'angular-messages', modules: ['ngMessages'], signs: ['ngMessages'] },
  { name: 'angular-mocks', modules: ['ngMock', 'ngMockE2E', 'ngAnimateMock'], signs: ['$timeout', '$httpBackend'] },
  { name: 'angular-parse-ext', modules: ['ngParseExt'], signs: ['setIdentifierFns'] },
  { name: 'angular-resource', modules: ['ngResource'], signs: ['$resource'] },
  { name: 'angular-route', modules: ['ngRoute'], signs: ['$routeParams'] },
  // textAngular's copy lets some styles through.
  { name: 'angular-sanitize', modules: ['ngSanitize'], signs: ['$sanitize', 'linky'], forkSign: 'text-align' },
  { name: 'angular-touch', modules: ['ngTouch'], signs: ['$swipe'] },
];

/** One of the app's copies of a package. */
export interface Copy {
  name: string;
  version?: string;
}
