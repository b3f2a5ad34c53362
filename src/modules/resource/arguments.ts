import { resourceError } from './errors.ts';
import type { Callback, Params } from './types.ts';

export interface Call {
  params?: Params;
  data?: unknown;
  onSuccess?: Callback;
  onError?: Callback;
}

const isCallback = (value: unknown): value is Callback => typeof value === 'function';

/** How many arguments come before the callbacks. A callback in first or second place cuts the usual two short. */
function countValues(given: unknown[]): number {
  if (given.length > 1 && !isCallback(given[1])) return 2;
  return isCallback(given[0]) ? 0 : 1;
}

/** Sorts out `([params], [data], [success], [error])`. A lone value is the data if the request has a body. */
export function readArguments(given: unknown[], hasBody: boolean): Call {
  if (given.length > 4) {
    throw resourceError(
      'badargs',
      DEV ? 'An action was given {0} arguments. Pass at most params, data, success and error.' : '{0}',
      given.length,
    );
  }
  const count = countValues(given);
  const [params, data] = count === 1 && hasBody ? [undefined, given[0]] : given.slice(0, count);
  const [onSuccess, onError] = given.slice(count).map((value) => (isCallback(value) ? value : undefined));
  return { params: params as Params | undefined, data, onSuccess, onError };
}
