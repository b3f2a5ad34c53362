import type { Elements } from '../dom/types.ts';
import { resolveUrl } from '../dom/url.ts';
import { isThenable } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';
import type { Browser } from '../browser/browser.ts';
import type { QPromise } from '../async/promise.ts';
import { loadJsonp, type JsonpCallbacks } from './jsonp.ts';
import type { HttpBackend, Reply } from './types.ts';

type XhrFactory = (method: string, url: string) => XMLHttpRequest;

export const createXhr: XhrFactory = () => new window.XMLHttpRequest();

function replyOf(xhr: XMLHttpRequest, url: string): Reply {
  const data: unknown = 'response' in xhr ? xhr.response : (xhr as XMLHttpRequest).responseText;
  // Files and the schemes of packaged apps have no status.
  const status = xhr.status === 0 ? (data ? 200 : resolveUrl(url)?.protocol === 'file:' ? 404 : 0) : xhr.status;
  return [status, data, xhr.getAllResponseHeaders(), xhr.statusText || '', 'complete'];
}

function createBackend(
  browser: Browser,
  openXhr: XhrFactory,
  registry: JsonpCallbacks,
  page: Elements<Document>,
): HttpBackend {
  return (method, address, body, done, headers, timeout, withCredentials, responseType, handlers, uploadHandlers) => {
    const url = address || browser.url();
    let abortStatus = 'abort';
    let timer: unknown;
    let abort: Task | undefined;

    function finish(...reply: Reply): void {
      if (timer !== undefined) browser.defer.cancel(timer);
      abort = undefined;
      done(...reply);
    }

    function giveUp(status: string): void {
      abortStatus = status;
      abort?.();
    }

    if (method.toLowerCase() === 'jsonp') {
      abort = loadJsonp(page[0], registry, url, (status, data, text) => finish(status, data, '', text, 'complete'));
    } else {
      const xhr = openXhr(method, url);
      const fail = (status: string): void => finish(-1, null, null, '', status);
      xhr.open(method, url, true);
      for (const [name, value] of Object.entries(headers ?? {})) {
        if (value !== undefined) xhr.setRequestHeader(name, value as string);
      }
      xhr.onload = () => finish(...replyOf(xhr, url));
      xhr.onerror = () => fail('error');
      xhr.ontimeout = () => fail('timeout');
      xhr.onabort = () => fail(abortStatus);
      for (const [type, handler] of Object.entries(handlers ?? {})) xhr.addEventListener(type, handler);
      for (const [type, handler] of Object.entries(uploadHandlers ?? {})) xhr.upload.addEventListener(type, handler);
      if (withCredentials) xhr.withCredentials = true;
      if (responseType) xhr.responseType = responseType;
      abort = () => xhr.abort();
      xhr.send(body === undefined ? null : (body as XMLHttpRequestBodyInit));
    }

    if ((timeout as number) > 0) timer = browser.defer(() => giveUp('timeout'), timeout as number);
    else if (isThenable(timeout))
      timeout.then(() => giveUp((timeout as QPromise).$$timeoutId === undefined ? 'abort' : 'timeout'));
  };
}

export const backendFactory = ['$browser', '$xhrFactory', '$jsonpCallbacks', '$document', createBackend];
