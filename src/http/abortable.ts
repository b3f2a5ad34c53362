// `signal`. Back ends know only `timeout`, so they are given a promise that stands for both.
import type { QPromise } from '../async/promise.ts';
import { noop } from '../util/functions.ts';
import { isBoolean, isFunction, isNumber, isThenable } from '../util/kinds.ts';
import { responseOf, type Stage } from './exchange.ts';
import type { HttpConfig, HttpResponse } from './types.ts';

/** Apps have long kept values of their own in a config, under this name too. */
const signalOf = ({ signal }: HttpConfig): AbortSignal | undefined =>
  isFunction(signal?.addEventListener) && isBoolean(signal.aborted) ? signal : undefined;

export const isAborted = (config: HttpConfig): boolean => signalOf(config)?.aborted === true;

export const abortable: Stage = (request, next) => {
  const { config, services } = request;
  const signal = signalOf(config);
  if (!signal) return next();
  const { q } = services;
  const aborted = responseOf(config, [-1, null, null, '', 'abort']);
  if (signal.aborted) return q.reject(aborted);

  const [outcome, stop] = [q.defer<HttpResponse>(), q.defer()];
  const timer = isNumber(config.timeout) && config.timeout > 0 ? services.timeout()(noop, config.timeout) : undefined;
  const deadline = timer ?? config.timeout;
  const expire = (): void => {
    // By this, a back end tells a timeout from a cancellation.
    stop.promise.$$timeoutId = (deadline as QPromise).$$timeoutId;
    stop.resolve();
  };
  if (isThenable(deadline)) deadline.then(expire, noop);
  const abort = (): void => [stop.resolve, outcome.reject].forEach((settle) => settle(aborted));
  const letGo = (): void => {
    signal.removeEventListener('abort', abort);
    if (timer) services.timeout().cancel(timer);
  };

  request.timeout = stop.promise;
  next().then(outcome.resolve, outcome.reject);
  signal.addEventListener('abort', abort);
  outcome.promise.then(letGo, letGo);
  return outcome.promise;
};
