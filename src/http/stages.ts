// The stages of a request, outermost first.
import { isSameOrigin, resolveUrl } from '../dom/url.ts';
import { hasOwn, mapValues, remove } from '../util/collections.ts';
import { splitAt } from '../util/text.ts';
import { abortable } from './abortable.ts';
import { caching } from './caching.ts';
import { responseOf, type Answer, type Exchange, type HttpServices, type Stage } from './exchange.ts';
import { headerGetter } from './headers.ts';
import { withCallbackParam } from './jsonp.ts';
import { hasOwnType, isSuccess, JSON_TYPE, transform } from './transforms.ts';
import type { EventHandlers, HttpConfig, HttpResponse, ParamSerializer, Reply } from './types.ts';

const isJsonp = ({ method }: HttpConfig): boolean => method.toLowerCase() === 'jsonp';

const body: Stage = (request, next) => {
  const { config, services } = request;
  const { headers } = config;
  request.body = transform(config.data, headerGetter(headers), undefined, config.transformRequest);
  for (const name of Object.keys(headers ?? {})) {
    if (name.toLowerCase() !== 'content-type') continue;
    if (request.body === undefined || (headers[name] === JSON_TYPE && hasOwnType(request.body))) delete headers[name];
  }

  const read = (raw: HttpResponse): HttpResponse | Answer => {
    const response = { ...raw, data: transform(raw.data, raw.headers, raw.status, config.transformResponse) };
    return isSuccess(raw.status) ? response : services.q.reject(response);
  };
  return next().then(read, read);
};

const address: Stage = (request, next) => {
  const { config, services } = request;
  const { sce } = services;
  // A JSONP reply runs as a script.
  const url = String(isJsonp(config) ? sce.getTrustedResourceUrl(config.url) : sce.valueOf(config.url));
  const query = (config.paramSerializer as ParamSerializer)(config.params);
  // What follows a `#` is never sent.
  const [resource, fragment] = splitAt(url, '#');
  const asked = query.length ? resource + (resource.includes('?') ? '&' : '?') + query : resource;
  request.url =
    (isJsonp(config) ? withCallbackParam(asked, config.jsonpCallbackParam!) : asked) +
    (fragment === undefined ? '' : `#${fragment}`);
  return next();
};

const listed: Stage = ({ config, services }, next) => {
  const unlist = (): void => remove(services.pendingRequests(), config);
  services.pendingRequests().push(config);
  const answer = next();
  answer.then(unlist, unlist);
  return answer;
};

/** The token goes only to the page's own origin, and to those that the app trusts. */
const credentials: Stage = ({ config, url, services: { defaults, xsrfOrigins, readCookies } }, next) => {
  const target = resolveUrl(url);
  const isTrusted = [window.location.href, ...xsrfOrigins].some((origin) => isSameOrigin(target, origin));
  const cookies = isTrusted ? readCookies() : {};
  const name = (config.xsrfCookieName || defaults.xsrfCookieName)!;
  if (hasOwn(cookies, name) && cookies[name])
    config.headers[(config.xsrfHeaderName || defaults.xsrfHeaderName)!] = cookies[name];
  return next();
};

function transport({ config, url, body, timeout, services, onArrival }: Exchange): Answer {
  const { q, root, backend } = services;
  const { promise, resolve, reject } = q.defer<HttpResponse>();

  function receive(...reply: Reply): void {
    const response = responseOf(config, reply);
    const settle = (): void => (isSuccess(response.status) ? resolve : reject)(response);
    onArrival?.(response);
    services.hooks.probe?.expect('$http', url);
    if (services.isBatched()) return root.$applyAsync(settle);
    settle();
    if (!root.$$phase) root.$apply();
  }

  function digesting(handlers: EventHandlers | undefined): EventHandlers | undefined {
    if (!handlers) return undefined;
    return mapValues(handlers, (_handler, type) => (event: Event): void => {
      const run = (): void => handlers[type](event);
      if (services.isBatched()) root.$applyAsync(run);
      else if (root.$$phase) run();
      else root.$apply(run);
    });
  }

  const { method, headers, withCredentials, responseType } = config;
  const [handlers, uploadHandlers] = [config.eventHandlers, config.uploadEventHandlers].map(digesting);
  backend(method, url, body, receive, headers, timeout, withCredentials, responseType, handlers, uploadHandlers);
  return promise;
}

const STAGES: Stage[] = [body, address, listed, abortable, caching, credentials];

export function send(config: HttpConfig, services: HttpServices): Answer {
  const { withCredentials } = services.defaults;
  if (config.withCredentials === undefined && withCredentials !== undefined) config.withCredentials = withCredentials;
  const request: Exchange = { config, services, url: '', body: undefined, timeout: config.timeout };
  const from = (index: number): Answer =>
    index < STAGES.length ? STAGES[index](request, () => from(index + 1)) : transport(request);
  return from(0);
}
