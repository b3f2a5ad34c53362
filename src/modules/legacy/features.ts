import { bindHtmlUnsafe } from './bind-html-unsafe.ts';
import { cookieStore } from './cookie-store.ts';
import { globalControllers } from './global-controllers.ts';
import { httpCallbacks } from './http-callbacks.ts';
import { namedBindings } from './named-bindings.ts';
import { preAssignBindings } from './pre-assign-bindings.ts';
import type { Install } from './types.ts';

const caseHelpers: Install = () => {
  for (const name of ['lowercase', 'uppercase'])
    if (!(name in angular)) Reflect.set(angular, name, Reflect.get(angular, `$$${name}`));
};

const emptyHashPrefix: Install = ({ injector }) => {
  const location = injector.get<angular.ILocationProvider>('$locationProvider');
  // Any other prefix is the app's own choice.
  if (location.hashPrefix() === '!') location.hashPrefix('');
};

/** Each feature, with the x of the first release 1.x that lacked it. */
export const FEATURES = {
  httpCallbacks: { install: httpCallbacks, goneIn: 6 },
  preAssignBindings: { install: preAssignBindings, goneIn: 6 },
  globalControllers: { install: globalControllers, goneIn: 3 },
  bindHtmlUnsafe: { install: bindHtmlUnsafe, goneIn: 2 },
  caseHelpers: { install: caseHelpers, goneIn: 7 },
  cookieStore: { install: cookieStore, goneIn: 7 },
  emptyHashPrefix: { install: emptyHashPrefix, goneIn: 6 },
  namedBindings: { install: namedBindings, goneIn: 0 },
};

export type FeatureName = keyof typeof FEATURES;

interface OldSwitch {
  provider: string;
  method: string;
  feature: FeatureName;
  /** The x of each release 1.x that had the method. */
  releases: number[];
  /** What a call with no argument sets. Without this, such a call reads the setting. */
  implied?: boolean;
}

/** The provider methods through which some releases offered a feature. Apps of those releases call them. */
export const SWITCHES: OldSwitch[] = [
  { provider: '$httpProvider', method: 'useLegacyPromiseExtensions', feature: 'httpCallbacks', releases: [4, 5] },
  { provider: '$compileProvider', method: 'preAssignBindingsEnabled', feature: 'preAssignBindings', releases: [5, 6] },
  {
    provider: '$controllerProvider',
    method: 'allowGlobals',
    feature: 'globalControllers',
    releases: [3, 4, 5, 6],
    implied: true,
  },
];
