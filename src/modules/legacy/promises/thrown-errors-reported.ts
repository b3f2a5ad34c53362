import type { Feature, Injector } from '../setup.ts';

export const thrownErrorsReported: Feature = {
  advice: DEV && "What a promise's callback throws is reported even if it is caught. Report it in your catch.",
  install({ whenConfigured, plugIn, relied }) {
    let services: Injector;
    whenConfigured((given) => void (services = given));
    return plugIn('onPromiseThrow', (error) => {
      relied();
      services.get('$exceptionHandler')(error as Error);
    });
  },
};
