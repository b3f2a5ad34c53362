import { addDirective } from '../definitions.ts';
import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';
import { createTapDirective } from './tap/directive.ts';

export const tapClicks: Feature = {
  advice: DEV && 'ngTouch answers a tap before its click. Browsers no longer delay the click, so do without it.',
  install: (setup) =>
    setup.whenConfigured(() => {
      if (hasModern(setup.injector, 'ngTouch'))
        addDirective(setup, 'ngClick', (services) => createTapDirective(services, setup.relied));
    }),
};
