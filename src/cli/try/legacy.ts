// Gives an app from before 1.8 the behaviour of its release, without a change to its code.
import { readOurScript } from './gradian-files.ts';
import { LEGACY_EVENT } from './messages.ts';

/** The version, if it is one that differs from 1.8. */
export const legacyRelease = (version: string | undefined): string | undefined =>
  /^1\.[0-7](?:\.\d{1,3})?$/.exec(version ?? '')?.[0];

/** `emulate` goes back to 1.2. For the two releases before that, `version` adds what has been removed since. */
export const isBeforeEmulation = (release: string): boolean => /^1\.[01](?!\d)/.test(release);

/** The calls to make on `$legacyProvider`. */
export const legacyCalls = (release: string): string =>
  isBeforeEmulation(release) ? `version('${release}').emulate('1.2')` : `emulate('${release}')`;

/** To follow the core. ngLegacy runs as if from a tag with `data-emulate`, so that a trial matches the real switch. */
export const legacyScript = (release: string): string => `
((angular, document) => {
  const once = Symbol.for('${LEGACY_EVENT}');
  if (angular[once] || angular.version.codeName !== 'gradian') return;
  Object.defineProperty(angular, once, { value: true });

  const tag = document.createElement('script');
  tag.dataset.emulate = '${isBeforeEmulation(release) ? '1.2' : release}';
  Object.defineProperty(document, 'currentScript', { value: tag, configurable: true });
${readOurScript('angular-legacy')}
  delete document.currentScript;

  angular
    .module('ng')
    .config(['$legacyProvider', (provider) => void provider.${legacyCalls(release)}])
    .run(['$legacy', (detail) => void window.dispatchEvent(new window.CustomEvent('${LEGACY_EVENT}', { detail }))]);
})(window.angular, window.document);
`;
