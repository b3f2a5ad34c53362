import type { FeatureName } from './features.ts';
import type { Span } from './releases.ts';

interface OldSwitch {
  provider: string;
  method: string;
  feature: FeatureName;
  releases: Span;
  /** What a call with no argument sets. Without this, such a call reads the setting. */
  implied?: boolean;
}

/** The provider methods through which some releases offered a feature. Apps of those releases call them. */
export const SWITCHES: OldSwitch[] = [
  {
    provider: '$httpProvider',
    method: 'useLegacyPromiseExtensions',
    feature: 'httpCallbacks',
    releases: ['1.4', '1.5'],
  },
  {
    provider: '$compileProvider',
    method: 'preAssignBindingsEnabled',
    feature: 'preAssignBindings',
    releases: ['1.5', '1.6'],
  },
  {
    provider: '$controllerProvider',
    method: 'allowGlobals',
    feature: 'globalControllers',
    releases: ['1.3', '1.6'],
    implied: true,
  },
];
