// `--inspect`: adds the inspector to an app, without a change to its code.
import { readOurScript } from './gradian-files.ts';

/** To follow the core. A page may load the core twice, and the second copy must not reopen a closed panel. */
export const inspectorScript = (): string => `
((angular) => {
  if (angular.inspector || angular.version.codeName !== 'gradian') return;
${readOurScript('angular-inspector')}
  angular.inspector.open();
})(window.angular);
`;
