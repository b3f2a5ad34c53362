import { noop } from '../util/functions.ts';
import { isError } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { Callable, Dictionary, ExceptionHandler } from '../util/types.ts';

export type Log = Record<'log' | 'info' | 'warn' | 'error' | 'debug', (...values: unknown[]) => void>;

/** Consoles show an error's stack themselves. Older Safari has only a file and a line to show. */
function readable(value: unknown): unknown {
  const { message, stack, sourceURL, line } = (isError(value) ? value : {}) as Dictionary;
  return sourceURL && !stack ? `${message}\n${sourceURL}:${line}` : value;
}

export function logProvider() {
  const settings = { debugEnabled: true };

  function create(window: { console?: Dictionary<Callable> }): Log {
    const writer = (level: keyof Log): Log['log'] => {
      const console = window.console ?? {};
      const write = console[level] ?? console.log ?? noop;
      return (...values) => {
        if (level !== 'debug' || settings.debugEnabled) Reflect.apply(write, console, values.map(readable));
      };
    };
    return {
      log: writer('log'),
      info: writer('info'),
      warn: writer('warn'),
      error: writer('error'),
      debug: writer('debug'),
    };
  }

  return withAccessors(settings, { $get: ['$window', create] });
}

export const exceptionHandlerFactory = [
  '$log',
  (log: Log): ExceptionHandler =>
    (...report) =>
      log.error(...report),
];
