import { cached, setOwn } from './collections.ts';
import { codedError } from './errors.ts';
import { keepingHashKey } from './identity.ts';
import { isArray, isFunction, isMap, isNumber, isObject, isScope, isSet, isWindow, tagOf } from './kinds.ts';
import type { Dictionary } from './types.ts';

type Constructor = new (...args: unknown[]) => object;

/** A deep copy. With a `destination`, that object is emptied and filled instead. */
export function copy<Value>(source: Value, destination?: unknown, maxDepth?: unknown): Value {
  const depth = isNumber(maxDepth) && maxDepth > 0 ? maxDepth : Infinity;
  if (!destination) return isObject(source) ? (new Copier().copy(source, depth + 1) as Value) : source;

  if (ArrayBuffer.isView(destination) || tagOf(destination) === 'ArrayBuffer') {
    throw codedError('ng:cpta', 'Cannot copy into binary data', DEV && 'Use the result of angular.copy(source).');
  }
  if (source === destination) {
    throw codedError('ng:cpi', 'Cannot copy an object into itself', DEV && 'Pass another destination, or none.');
  }
  return keepingHashKey(destination, () => {
    empty(destination);
    if (isObject(source)) new Copier().fill(source, destination, depth);
  }) as Value;
}

function empty(target: object): void {
  if (isArray(target)) target.length = 0;
  else for (const key of Object.keys(target)) delete (target as Dictionary)[key];
  if (isMap(target) || isSet(target)) target.clear();
}

class Copier {
  readonly #copies = new Map<unknown, unknown>();

  copy(source: unknown, depth: number): unknown {
    if (!isObject(source)) return source;
    if (this.#copies.has(source)) return this.#copies.get(source);
    if (isWindow(source) || isScope(source)) {
      throw codedError(
        'ng:cpws',
        'Cannot copy a window or a scope',
        DEV && 'Copy, or deep-watch, only the data that you need from it.',
      );
    }
    if (depth <= 1) return '...';
    const shell = this.#emptyCopy(source);
    if (shell) return this.fill(source, shell, depth - 1);
    const whole = this.#wholeCopy(source);
    this.#copies.set(source, whole);
    return whole;
  }

  fill(source: Dictionary, target: object, depth: number): object {
    this.#copies.set(source, target);
    if (isArray(source)) {
      for (let index = 0; index < source.length; index++) (target as unknown[]).push(this.copy(source[index], depth));
      return target;
    }
    if (source instanceof Map || source instanceof Set || Symbol.toStringTag in source) {
      if (isMap(source) && isMap(target)) {
        for (const [key, value] of source) target.set(this.copy(key, depth), this.copy(value, depth));
      } else if (isSet(source) && isSet(target)) {
        for (const member of source) target.add(this.copy(member, depth));
      }
    }
    for (const key of Object.keys(source)) if (key !== '$$hashKey') setOwn(target, key, this.copy(source[key], depth));
    return target;
  }

  /** An empty object of the same kind, unless the kind has no parts to fill in. */
  #emptyCopy(source: Dictionary): object | undefined {
    if (isArray(source)) return [];
    const prototype: object | null = Object.getPrototypeOf(source);
    if (prototype === Object.prototype && !source.cloneNode) return {};
    if (isMap(source)) return Object.setPrototypeOf(new Map(), prototype);
    if (isSet(source)) return Object.setPrototypeOf(new Set(), prototype);
    // An app's class that emits events keeps its state in properties, and 1.8.3's deep watches follow them.
    if (tagOf(source) === 'EventTarget') return Object.setPrototypeOf(new window.EventTarget(), prototype);
    if (tagOf(source) === 'Error') {
      const error = new Error(source.message as string);
      for (const key of ['stack', 'cause', 'errors']) {
        if (key in source && !Object.keys(source).includes(key))
          Object.defineProperty(error, key, { value: source[key], writable: true, configurable: true });
      }
      return Object.setPrototypeOf(error, prototype);
    }
    return isBuiltIn(source) || isFunction(source.cloneNode) ? undefined : Object.create(prototype);
  }

  #wholeCopy(source: Dictionary): unknown {
    const Kind = source.constructor as Constructor;
    if (ArrayBuffer.isView(source)) {
      const length = 'length' in source ? source.length : source.byteLength;
      return new Kind(this.copy(source.buffer, Infinity), source.byteOffset, length);
    }
    return isFunction(source.cloneNode) ? source.cloneNode(true) : copyBuiltIn(source);
  }
}

/** Copies an object whose state the engine holds. One that cannot be copied, such as a promise, is shared. */
export function copyBuiltIn(source: Dictionary): unknown {
  const Kind = source.constructor as Constructor;
  switch (tagOf(source)) {
    case 'Date':
    case 'Boolean':
    case 'Number':
    case 'String':
      return new Kind(source.valueOf());
    case 'RegExp':
      return Object.assign(new Kind(source), { lastIndex: source.lastIndex });
    case 'URL':
    case 'URLSearchParams':
    case 'Headers':
      return new Kind(source);
    case 'FormData': {
      const form = new Kind() as FormData;
      (source as object as FormData).forEach((value, key) => form.append(key, value));
      return form;
    }
    case 'ArrayBuffer':
      return (source as unknown as ArrayBuffer).slice(0);
    case 'Blob':
      return new Kind([source], { type: source.type });
    default:
      return source;
  }
}

const builtInPrototypes = new WeakMap<object, boolean>();

/** Whether the engine holds the object's state, so that copying its keys would give an empty shell. */
export function isBuiltIn(value: object): boolean {
  const tag = tagOf(value);
  if (tag === 'Object' || tag === 'Arguments') return false;
  // A class of the app's may have a tag of its own, so the tag must also be the platform's.
  const Kind = (globalThis as Dictionary)[tag];
  return (
    !(Symbol.toStringTag in value) ||
    (isFunction(Kind) && Object.prototype.isPrototypeOf.call(Kind.prototype ?? {}, value)) ||
    tag.endsWith('Generator') ||
    cached(builtInPrototypes, Object.getPrototypeOf(value) ?? value, (prototype) =>
      /\[native code\]/.test(String(prototype.constructor)),
    )
  );
}
