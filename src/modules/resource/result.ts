// Moves data into the instances and arrays that actions return.
import type { ResourceClass, Result } from './types.ts';

type Fields = Record<string, unknown>;

/** A reply's `__proto__` would replace the instance's class, and `$$` names are the framework's own. */
const isData = (name: string): boolean => name !== '__proto__' && !name.startsWith('$$');

/** Assigns one by one, so that setters which an app put on the class's prototype run. */
export function copyFields(source: unknown, target: object): void {
  for (const [name, value] of Object.entries(source ?? {})) {
    if (isData(name)) (target as Fields)[name] = value;
  }
}

/** Replaces a result's content with a reply of the same shape. */
export function fillResult(result: Result, reply: unknown, Resource: ResourceClass): void {
  if (Array.isArray(result)) {
    result.length = 0;
    (reply as unknown[]).forEach((item) => result.push(typeof item === 'object' ? new Resource(item) : item));
    return;
  }
  const { $promise } = result;
  // A cache or an interceptor may reply with the instance itself.
  const fields = { ...(reply as object) };
  for (const name of Object.keys(result)) delete (result as Fields)[name];
  copyFields(fields, result);
  result.$promise = $promise;
}

export function toJSON(this: Result): Fields {
  const { $promise: _promise, $resolved: _resolved, $cancelRequest: _cancel, ...fields } = angular.extend({}, this);
  return fields;
}
