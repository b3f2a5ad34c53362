import { vouchFor } from '../dom/trusted-types.ts';
import { codedError } from '../util/errors.ts';
import type { Dictionary, Task } from '../util/types.ts';
import { parseQuery } from '../util/url-encoding.ts';

const PLACEHOLDER = 'JSON_CALLBACK';

/** `angular.callbacks`, where JSONP replies find their functions. */
export const callbacks: Dictionary & { $$counter: number } = { $$counter: 0 };

export type JsonpCallbacks = ReturnType<typeof createJsonpCallbacks>;

export function createJsonpCallbacks() {
  const calls = new Map<string, { name: string; called?: boolean; data?: unknown }>();
  return {
    createCallback(_url?: string): string {
      const name = `_${(callbacks.$$counter++).toString(36)}`;
      const call = { name };
      callbacks[name] = (data: unknown) => void Object.assign(call, { called: true, data });
      calls.set(`angular.callbacks.${name}`, call);
      return `angular.callbacks.${name}`;
    },
    wasCalled: (path: string): boolean | undefined => calls.get(path)!.called,
    getResponse: (path: string): unknown => calls.get(path)!.data,
    removeCallback(path: string): void {
      delete callbacks[calls.get(path)!.name];
      calls.delete(path);
    },
  };
}

/** Adds the callback parameter. One that is already there could make the server call any function. */
export function withCallbackParam(url: string, key: string): string {
  const [, query, ...more] = url.split('?');
  const isTaken = Object.entries(parseQuery(query ?? '')).some(
    ([name, value]) => name === key || value === PLACEHOLDER,
  );
  if (more.length || isTaken) {
    throw codedError(
      '$http:badjsonp',
      `A JSONP address may have one '?' and no callback of its own: ${url}`,
      DEV && `Leave the callback out. To give it another name than '${key}', set jsonpCallbackParam.`,
    );
  }
  return `${url}${query === undefined ? '?' : '&'}${key}=${PLACEHOLDER}`;
}

/** Loads a script that `$sce` has approved, and returns a function that gives up on it. */
export function loadJsonp(
  page: Document,
  registry: JsonpCallbacks,
  url: string,
  done: (status: number, data: unknown, text: string) => void,
): Task {
  const path = registry.createCallback(url);
  const script = page.createElement('script');
  let isOver = false;

  function finish(type?: string): void {
    if (isOver) return;
    isOver = true;
    page.body.removeChild(script);
    if (type === 'load' && registry.wasCalled(path)) done(200, registry.getResponse(path), 'load');
    else done(type ? 404 : -1, false, type ? 'error' : 'unknown');
    registry.removeCallback(path);
  }

  script.async = true;
  // The callback is the last parameter. An earlier one may hold the same word as text.
  const last = url.lastIndexOf(PLACEHOLDER);
  script.src = vouchFor(
    'createScriptURL',
    last < 0 ? url : url.slice(0, last) + path + url.slice(last + PLACEHOLDER.length),
  );
  for (const type of ['load', 'error']) script.addEventListener(type, () => finish(type));
  page.body.appendChild(script);
  return () => finish();
}
