import { setOwn } from './collections.ts';
import { copy, isBuiltIn } from './copy.ts';
import { keepingHashKey } from './identity.ts';
import { isArray, isElement, isFunction, isObject } from './kinds.ts';
import type { Dictionary } from './types.ts';

function assignEach<Target>(target: Target, sources: unknown[], assign: (key: string, value: unknown) => void): Target {
  return keepingHashKey(target, () => {
    for (const source of sources) {
      if (!isObject(source) && !isFunction(source)) continue;
      for (const [key, value] of Object.entries(source)) assign(key, value);
    }
  });
}

/** Copies the sources' own keys onto `target`. */
export function extend<Target extends object>(target: Target, ...sources: unknown[]): Target {
  return assignEach(target, sources, (key, value) => setOwn(target, key, value));
}

/** Like `extend`, but descends into objects. */
export function merge(target: Dictionary, ...sources: unknown[]): Dictionary {
  for (const source of sources) mergeOne(target, source, new Map());
  return target;
}

/** `open` has the target of each source that is still being merged, so that a cycle becomes the same cycle. */
function mergeOne(target: Dictionary, source: unknown, open: Map<unknown, Dictionary>): void {
  open.set(source, target);
  assignEach(target, [source], (key, value) => {
    if (key === '__proto__') return;
    if (!isObject(value)) target[key] = value;
    else if (open.has(value)) target[key] = open.get(value);
    else if (isFunction(value.cloneNode)) target[key] = value.cloneNode(true);
    else if (isElement(value) && isFunction(value.clone)) target[key] = value.clone();
    else if (!isArray(value) && isBuiltIn(value)) target[key] = copy(value);
    else {
      if (!isObject(target[key]) || isSharedPrototype(target[key])) target[key] = isArray(value) ? [] : {};
      mergeOne(target[key] as Dictionary, value, open);
    }
  });
  open.delete(source);
}

/** Whether a write to this object would show in every instance of some class. */
export function isSharedPrototype(value: unknown): boolean {
  return (value as object).constructor?.prototype === value;
}
