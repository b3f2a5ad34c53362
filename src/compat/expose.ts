// Ways to offer one of 1.8.3's private names over a structure of our own.
import { mapValues } from '../util/collections.ts';
import type { Callable, Dictionary, SomeFunction } from '../util/types.ts';

/**
 * Makes each step a method of the prototype. The result has the same steps, but reaches each through that method, so
 * an app that replaces one is heard.
 */
export function exposeSteps<Steps extends Record<keyof Steps, SomeFunction>>(
  prototype: object,
  steps: Steps,
  names: Record<keyof Steps, string>,
): Steps {
  const routed = { ...steps };
  for (const step of Object.keys(names) as (keyof Steps)[]) {
    const [own, name] = [steps[step] as SomeFunction as Callable, names[step]];
    (prototype as Dictionary<Callable>)[name] = function (first, second, third) {
      return own(this, first, second, third);
    };
    const throughMethod = (self: Dictionary<Callable>, ...args: unknown[]): unknown => self[name](...args);
    routed[step] = throughMethod as SomeFunction as Steps[keyof Steps];
  }
  return routed;
}

/** How to read a name, and how to write it. Without `set`, the object gets a field of that name for itself. */
export interface Forward<Owner> {
  get(this: Owner): unknown;
  set?(this: Owner, value: never): void;
}

export function exposeFields<Owner>(prototype: object, forwards: Dictionary<Forward<Owner>>): void {
  for (const name of Object.keys(forwards)) {
    function keep(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    }
    Object.defineProperty(prototype, name, { configurable: true, set: keep, ...forwards[name] } as PropertyDescriptor);
  }
}

/** Forwards to fields of a side record, by the name of each. An object that has no record, a prototype say, has none of them. */
export function fieldsIn<Owner, Side>(
  sideOf: (owner: Owner) => Side | undefined,
  names: Dictionary<keyof Side>,
): Dictionary<Forward<Owner>> {
  return mapValues(names, (key) => ({
    get(this: Owner): unknown {
      return sideOf(this)?.[key];
    },
    set(this: Owner, value: never): void {
      const side = sideOf(this);
      if (side) side[key] = value;
    },
  }));
}

/** Forwards that only read. */
export function readers<Owner>(reads: Dictionary<(owner: Owner) => unknown>): Dictionary<Forward<Owner>> {
  return mapValues(reads, (read) => ({
    get(this: Owner): unknown {
      return read(this);
    },
  }));
}
