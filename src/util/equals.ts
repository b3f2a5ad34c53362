import { isBuiltIn } from './copy.ts';
import { isArray, isFunction, isObject, isSame, isScope, isWindow, tagOf } from './kinds.ts';
import type { Dictionary } from './types.ts';

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Most data is shallow, so pairs are remembered only once a comparison goes deep enough to suggest a cycle. */
const DEPTH_BEFORE_TRACKING = 32;

/** Deep equality, which ignores functions and keys that start with `$`. */
export function equals(a: unknown, b: unknown): boolean {
  return isSame(a, b) || (isObject(a) && isObject(b) && new Comparison().equal(a, b, 0));
}

const pairsIn = (source: object): unknown[] => [...(source as Iterable<unknown>)];

class Comparison {
  #assumed: Map<object, Set<object>> | undefined;

  equal(a: unknown, b: unknown, depth: number): boolean {
    if (isSame(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    if (depth > DEPTH_BEFORE_TRACKING) this.#assumed ??= new Map();
    if (!this.#assumed) return this.#equalObjects(a, b, depth + 1);

    const partners = this.#assumed.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.#assumed.set(a, partners.add(b));
    const equal = this.#equalObjects(a, b, depth + 1);
    if (!equal) partners.delete(b);
    return equal;
  }

  #equalObjects(a: Dictionary, b: Dictionary, depth: number): boolean {
    if (isArray(a) || isArray(b)) return isArray(a) && isArray(b) && this.#equalLists(a, b, depth);
    if (isWindow(a) || isWindow(b) || isScope(a) || isScope(b)) return false;
    const [tag, otherTag] = [tagOf(a), tagOf(b)];
    if (tag === 'Object' && otherTag === 'Object') return this.#equalKeys(a, b, depth);

    for (const kind of ['Date', 'RegExp', 'Map', 'Set']) if ((tag === kind) !== (otherTag === kind)) return false;
    switch (tag) {
      case 'Date':
        return isSame(Number(a), Number(b));
      case 'RegExp':
      case 'URLSearchParams':
        return String(a) === String(b);
      case 'Headers':
      case 'FormData':
        return otherTag === tag && this.#equalLists(pairsIn(a), pairsIn(b), depth);
      case 'Map':
      case 'Set':
        return this.#equalEntries(a as unknown as Keyed, b as unknown as Keyed, depth) && this.#equalKeys(a, b, depth);
      case 'Boolean':
      case 'Number':
        return isBuiltIn(b) && isSame(a.valueOf(), b.valueOf());
      default:
        return this.#equalKeys(a, b, depth);
    }
  }

  #equalLists(a: unknown[], b: unknown[], depth: number): boolean {
    if (a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!this.equal(a[index], b[index], depth)) return false;
    return true;
  }

  #equalKeys(a: Dictionary, b: Dictionary, depth: number): boolean {
    const counts = (key: string, value: unknown): boolean => key[0] !== '$' && !isFunction(value);
    let defined = 0;
    for (const key in a) {
      const value = a[key];
      if (!counts(key, value)) continue;
      if (!this.equal(value, b[key], depth)) return false;
      if (value !== undefined) defined++;
    }
    for (const key in b) if (counts(key, b[key]) && b[key] !== undefined) defined--;
    return defined >= 0;
  }

  /** Order does not matter. A key that is an object may match an equal one, as it does in a deep copy. */
  #equalEntries(a: Keyed, b: Keyed, depth: number): boolean {
    if (a.size !== b.size) return false;
    const unmatched = new Map<unknown, unknown>(b.entries());
    const partnerOf = (key: unknown, value: unknown): [unknown] | undefined => {
      if (unmatched.has(key)) return this.equal(value, unmatched.get(key), depth) ? [key] : undefined;
      if (!isObject(key)) return undefined;
      for (const [otherKey, other] of unmatched) {
        if (!a.has(otherKey) && this.equal(key, otherKey, depth) && this.equal(value, other, depth)) return [otherKey];
      }
      return undefined;
    };
    for (const [key, value] of a.entries()) {
      const partner = partnerOf(key, value);
      if (!partner) return false;
      unmatched.delete(partner[0]);
    }
    return true;
  }
}
