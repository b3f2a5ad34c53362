import { hasOwn } from '../util/collections.ts';
import { assertFunction, codedError } from '../util/errors.ts';
import { isArray, isString } from '../util/kinds.ts';
import { constructorParameters, functionParameters } from './parameters.ts';
import type { Injectable } from './types.ts';

export interface Annotated {
  (...args: unknown[]): unknown;
  $inject?: readonly string[];
  $$ngIsClass?: boolean;
  $$moduleName?: string;
}

/** For each list of names that was read from source text: how many of them must exist. */
const inferred = new WeakMap<readonly string[], number>();

const sourceOf = (target: Annotated): string => Function.prototype.toString.call(target);

/** Libraries set `$$ngIsClass` on compiled classes that refuse to be called without `new`. */
export function isClass(target: Annotated): boolean {
  if (hasOwn(target, '$$ngIsClass')) return target.$$ngIsClass!;
  const result = target.$$ngIsClass || (Boolean(target.prototype) && /^class\b/.test(sourceOf(target)));
  Reflect.set(target, '$$ngIsClass', result);
  return result;
}

/** The names of the services that `injectable` takes. */
export function annotate(injectable: Injectable, strictDi?: boolean, name?: string): string[] {
  const target: Annotated = assertFunction(injectable, 'fn');
  if (isArray(injectable)) return injectable.slice(0, -1) as string[];

  const known = target.$inject;
  // What was inferred for a base class says nothing of a subclass's constructor.
  if (known && (hasOwn(target, '$inject') || !inferred.has(known))) return known as string[];

  if (strictDi && target.length) {
    const label = isString(name) && name ? name : target.name || `function(${parametersOf(target)})`;
    throw codedError(
      '$injector:strictdi',
      `${label} has no annotation, which strict mode requires`,
      DEV && `Name its services in an array, ['a', function (a) {…}], or in its $inject property.`,
    );
  }
  const names = target.length ? parametersOf(target) : strictDi ? [] : inheritedParameters(target);
  inferred.set(names, target.length);
  Reflect.set(target, '$inject', names);
  return names;
}

/** A parameter with a default, or one that only a base class declares, may be left undefined. */
export const requiredCount = (names: string[]): number => inferred.get(names) ?? names.length;

function parametersOf(target: Annotated): string[] {
  const source = sourceOf(target);
  const names = (target.prototype && /^class\b/.test(source) ? constructorParameters : functionParameters)(source);
  // Tests write `_name_` to keep `name` free for a variable.
  return (names ?? []).map((name) => (/^_.+_$/.test(name) ? name.slice(1, -1) : name));
}

function inheritedParameters(target: Annotated): string[] {
  const base: Annotated = Object.getPrototypeOf(target);
  if (!base?.prototype || !/^class\b/.test(sourceOf(target)) || constructorParameters(sourceOf(target))) return [];
  return base.length ? parametersOf(base) : inheritedParameters(base);
}
