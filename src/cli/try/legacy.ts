// Gives an app from before 1.7 what its release had, without a change to its code.
import { readOurScript } from './gradian-files.ts';

/** '1.4' for '1.4.8', and nothing for a version that needs no help. */
export const legacyRelease = (version: string | undefined) => /^1\.[0-6](?!\d)/.exec(version ?? '')?.[0];

/** To follow the core. ngLegacy is folded into `ng`, since an app may have no module of its own to require it. */
export const legacyScript = (release: string) => `
${readOurScript('angular-legacy')}
(() => {
  const [ng, legacy] = [angular.module('ng'), angular.module('ngLegacy')];
  if (ng._configBlocks.some(([, , [name]]) => name === '$legacy')) return;
  ng._configBlocks.push(...legacy._invokeQueue, ...legacy._configBlocks);
  ng._runBlocks.push(...legacy._runBlocks);
  ng.config(['$legacyProvider', (provider) => void provider.version('${release}')]);
})();
`;
