import { jsonReplacer } from './json.ts';
import { isArray, isBoolean, isError, isFunction, isNumber, isObject } from './kinds.ts';
import type { Callable } from './types.ts';

interface ErrorSettings {
  objectMaxDepth: number;
  urlErrorParamsEnabled: boolean;
}

const settings: ErrorSettings = { objectMaxDepth: 5, urlErrorParamsEnabled: true };

export function errorHandlingConfig(changes?: Partial<ErrorSettings>): ErrorSettings | undefined {
  if (!isObject(changes)) return settings;
  const { objectMaxDepth: depth, urlErrorParamsEnabled: enabled } = changes;
  if (depth !== undefined) settings.objectMaxDepth = isNumber(depth) && depth > 0 ? depth : NaN;
  if (isBoolean(enabled)) settings.urlErrorParamsEnabled = enabled;
  return undefined;
}

/**
 * An error with AngularJS's `[namespace:code]` prefix. `facts` says what happened, and `advice` what to do. The
 * minified build passes only the values in `facts`, and no advice: write that as `DEV && '…'`.
 */
export function codedError(code: string, facts: string | unknown[], advice?: string | false, type = Error): Error {
  return new type(`[${code}] ${isArray(facts) ? facts.join(' | ') : facts}${DEV && advice ? `\n${advice}` : ''}`);
}

/** `angular.$$minErr`, through which companions and libraries make the same kind of error. */
export function errorFactory(namespace?: string, type?: ErrorConstructor) {
  return (code: string, template: string, ...values: unknown[]): Error => {
    const fill = (marker: string, index: string): string => (index in values ? describe(values[+index]) : marker);
    return codedError(namespace ? `${namespace}:${code}` : code, template.replace(/\{(\d+)\}/g, fill), false, type);
  };
}

/** A short text for any value, however deep or circular. */
export function describe(value: unknown): string {
  if (isFunction(value)) return String(value).split(' {', 1)[0];
  if (!isObject(value) || isError(value)) return String(value);
  const depths = new Map<unknown, number>();
  return JSON.stringify(value, function (this: unknown, key: string, raw: unknown) {
    const item = jsonReplacer(key, raw);
    if (!isObject(item)) return typeof item === 'bigint' ? String(item) : item;
    const depth = (depths.get(this) ?? 0) + 1;
    if (depths.has(item) || depth > settings.objectMaxDepth) return '...';
    depths.set(item, depth);
    return item;
  });
}

export function assertArgument(value: unknown, name: string, problem = 'required'): asserts value {
  if (!value) throw codedError('ng:areq', `Argument '${name}' is ${problem}`);
}

/** Returns the function, which may also be the last item of an annotated array. */
export function assertFunction(value: unknown, name: string): Callable {
  const candidate = isArray(value) ? value.at(-1) : value;
  if (isFunction(candidate)) return candidate;
  const kind = isObject(candidate) ? candidate.constructor?.name || 'Object' : typeof candidate;
  throw codedError('ng:areq', `Argument '${name}' is not a function, got ${kind}`);
}

export function assertUsableName(name: unknown, kind: string): void {
  if (name === 'hasOwnProperty') {
    throw codedError('ng:badname', `A ${kind} cannot be named ${name}`, DEV && 'Choose another name.');
  }
}

/** A development diagnostic. It avoids `$log`, which test suites assert to be empty. Guard each call with `DEV`. */
export function warn(message: string): void {
  console.warn(`[gradian] ${message}`);
}
