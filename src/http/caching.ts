// A cache holds, by address, a reply, the promise of one that is on its way, or just the data that an app has put there.
import type { Cache } from '../browser/cache.ts';
import { isArray, isObject, isThenable } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { isAborted } from './abortable.ts';
import { judged, responseOf, type Answer, type Exchange, type Stage } from './exchange.ts';
import { isSuccess } from './transforms.ts';
import type { HttpResponse, Reply } from './types.ts';

function cacheOf({ config, services: { defaults, defaultCache } }: Exchange): Cache | undefined {
  const isWanted = config.cache !== false && (config.cache || defaults.cache);
  if (!isWanted || !['GET', 'JSONP'].includes(config.method)) return undefined;
  return ([config.cache, defaults.cache].find(isObject) as Cache | undefined) ?? defaultCache;
}

const replyOf = ({ status, data, headers, statusText, xhrStatus }: HttpResponse): Reply => [
  status,
  data,
  { ...(headers() as Dictionary) },
  statusText,
  xhrStatus,
];

/** Requests that failed because their own caller gave up, which is no answer for those that shared them. */
const abandoned = new WeakSet<object>();

export const caching: Stage = (request, next) => {
  const cache = cacheOf(request);
  if (!cache) return next();
  const { config, url, services } = request;
  const known = cache.get(url);
  const answerWith = (reply: Reply): Answer => judged(services.q, responseOf(config, reply));

  if (isThenable(known)) {
    const { promise, resolve, reject } = services.q.defer<HttpResponse>();
    const share = (shared: unknown): void => {
      if (abandoned.has(known) && !isAborted(config)) return resolve(caching(request, next));
      const response = responseOf(config, replyOf(shared as HttpResponse));
      (isSuccess(response.status) ? resolve : reject)(response);
    };
    known.then(share, share);
    return promise;
  }
  if (isArray(known)) {
    const [status, data, headers, ...rest] = known as Reply;
    return answerWith([status, data, isObject(headers) ? { ...headers } : headers, ...rest]);
  }
  if (known !== undefined) return answerWith([200, known, {}, 'OK', 'complete']);

  let hasArrived = false;
  request.onArrival = (response) => {
    hasArrived = true;
    if (isSuccess(response.status)) cache.put(url, replyOf(response));
    else cache.remove(url);
  };
  const answer = next();
  // An app's own backend may reply at once.
  if (!hasArrived) cache.put(url, answer);
  answer.catch(() => isAborted(config) && abandoned.add(answer));
  return answer;
};
