import type { IRequestConfig } from 'angular';
import type { Feature } from '../setup.ts';
import { addInnerInterceptor } from './interceptors.ts';

type Headers = Record<string, unknown>;
type Transform = (data: unknown, headers: (name?: string) => unknown) => unknown;

/** Gives a transform the request's own headers, rather than a copy. */
function sharing(headers: Headers, transform: Transform, relied: () => void): Transform {
  return (data, read) => {
    const before = { ...headers };
    const body = transform(data, (name) => (name ? read(name) : headers));
    if (!angular.equals(before, headers)) relied();
    return body;
  };
}

export const transformsEditHeaders: Feature = {
  advice: DEV && 'A transformRequest function changes the headers. Set them in the config, or in an interceptor.',
  install: (setup) =>
    addInnerInterceptor(setup, () => ({
      request(config: IRequestConfig) {
        const { headers } = config;
        const transforms = [config.transformRequest ?? []].flat() as Transform[];
        // Most requests have only the default transform, which does not ask for the headers.
        if (headers && transforms.some((each) => each.length > 1))
          config.transformRequest = transforms.map((each) => sharing(headers, each, setup.relied)) as never;
        return config;
      },
    })),
};
