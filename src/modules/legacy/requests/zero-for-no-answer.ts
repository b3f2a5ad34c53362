import type { Feature } from '../setup.ts';
import { addInnerInterceptor } from './interceptors.ts';

export const zeroForNoAnswer: Feature = {
  advice: DEV && 'A request that got no answer has the status 0. Expect -1, or test for status <= 0.',
  install: (setup) =>
    addInnerInterceptor(setup, (services) => ({
      responseError(response) {
        if (response?.status === -1) {
          setup.relied();
          response.status = 0;
        }
        return services.get('$q').reject(response);
      },
    })),
};
