import type { FilterLookup } from '../expression/runtime.ts';
import type { Injectable, Injector, Provide } from '../injector/types.ts';
import { isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

/** A filter is the service `<name>Filter`, so that it can be injected and decorated. */
export const filterProvider = [
  '$provide',
  function (provide: Provide) {
    function register(name: string | Dictionary<Injectable>, factory?: Injectable): unknown {
      if (!isObject(name)) return provide.factory(`${name}Filter`, factory);
      return Object.fromEntries(Object.entries(name).map(([key, each]) => [key, register(key, each)]));
    }
    const create =
      (injector: Injector): FilterLookup =>
      (name) =>
        injector.get(`${name}Filter`);
    return { register, $get: ['$injector', create] };
  },
];
