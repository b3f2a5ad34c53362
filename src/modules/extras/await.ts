// Follows `await` with a digest. No global is patched: only this injector's own promises, and what the core shows us.
import type { IExceptionHandlerService, IQService, IRootScopeService } from 'angular';
import type { Hooks, PromiseMarks } from '../../hooks.ts';
import type { Browser } from './core.ts';

type Then = (this: unknown, ...callbacks: unknown[]) => unknown;

/**
 * `$$digestSoon`. It waits for a new task, since the code after an `await` may be any number of microtasks away.
 * `$applyAsync` would not do: a digest that came before that code ran would use it up.
 */
export function createDigestSoon(root: IRootScopeService, browser: Browser): () => void {
  let isScheduled = false;
  function digest(): void {
    isScheduled = false;
    root.$apply();
  }
  return () => {
    if (!isScheduled) browser.defer(digest, 0, '$applyAsync');
    isScheduled = true;
  };
}

/** A native promise's `resolve` and `reject` are nameless built-ins, which no app writes. A bound function has a name. */
function isNativeResolver(callback: unknown): callback is (value: unknown) => void {
  if (typeof callback !== 'function' || callback.name !== '') return false;
  return Function.prototype.toString.call(callback).slice(-24).includes('[native code]');
}

/** Decorates `$q`. `await` subscribes through `then`, with a native promise's resolvers. */
export function digestAroundAwaits($q: IQService, digestSoon: () => void): IQService {
  const { promise } = $q.defer();
  // A library that has replaced `$q` may share its prototype with the whole page.
  if (!('$$state' in promise)) return $q;
  const prototype: { then: Then } = Object.getPrototypeOf(promise);
  const { then } = prototype;

  function followed(callback: unknown): unknown {
    if (!isNativeResolver(callback)) return callback;
    return (value: unknown) => {
      digestSoon();
      callback(value);
    };
  }

  prototype.then = function (onValue, onError, onProgress) {
    if (!isNativeResolver(onValue) && !isNativeResolver(onError)) return then.call(this, onValue, onError, onProgress);
    // The code before this `await` may itself have followed a native one.
    digestSoon();
    return then.call(this, followed(onValue), followed(onError), onProgress);
  };
  return $q;
}

/** Digests when a native promise that a handler or a hook has returned settles. */
function createOnResult(
  $q: PromiseMarks,
  digestSoon: () => void,
  onError: IExceptionHandlerService,
): Hooks['onResult'] {
  const followed = new WeakSet<object>();
  function fail(error: Error): void {
    digestSoon();
    if (!$q.$$reported?.delete(error)) onError(error);
  }
  return (result) => {
    // The tag, unlike `instanceof`, also knows the promises of another frame.
    const promise = result as Promise<unknown> | undefined;
    if (promise?.[Symbol.toStringTag] !== 'Promise' || followed.has(promise)) return;
    followed.add(promise);
    promise.then(digestSoon, fail);
    // An `await` subscribes a microtask late. Until it has, a rejection in this digest would look unhandled.
    if ($q.$$holdReports) queueMicrotask($q.$$holdReports());
  };
}

/** The services are fetched at the first result, so that loading the module starts none of them. */
export function followResults(hooks: Hooks, injector: angular.auto.IInjectorService): void {
  let follow: Hooks['onResult'] | undefined;
  hooks.onResult = (result) => {
    follow ??= injector.invoke(['$q', '$$digestSoon', '$exceptionHandler', createOnResult]);
    follow(result);
  };
}
