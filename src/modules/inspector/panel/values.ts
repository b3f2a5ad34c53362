// An app's values as items of a tree. Properties are read by their descriptors, so none of the app's code runs unasked.
import { clip, count, nameOfFunction } from '../text.ts';
import { paged, type Item } from './tree.ts';

const LONGEST_TEXT = 300;
const KEYS_PREVIEWED = 4;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const ownValue = (owner: object, key: string): unknown => Object.getOwnPropertyDescriptor(owner, key)?.value;

/** An object, then what it inherits from, short of `Object.prototype`. */
function withClasses(object: object): object[] {
  const chain = [object];
  for (
    let next = Object.getPrototypeOf(object);
    next && Object.getPrototypeOf(next);
    next = Object.getPrototypeOf(next)
  )
    chain.push(next);
  return chain;
}

/** Own data, and the getters of its classes. `$$` names are the framework's. */
function keysOf(object: object): string[] {
  const getters = withClasses(object)
    .slice(1)
    .flatMap((type) =>
      Object.getOwnPropertyNames(type).filter((key) => Object.getOwnPropertyDescriptor(type, key)!.get),
    );
  return [...new Set([...Object.keys(object), ...getters])].filter((key) => !key.startsWith('$$'));
}

function summaryOf(value: object): string {
  if (Array.isArray(value)) return `Array(${count(value.length)})`;
  if (value instanceof Date)
    return Date.prototype.toJSON.call(new Date(Date.prototype.getTime.call(value))) ?? 'Invalid Date';
  if (value instanceof Map || value instanceof Set)
    return `${value instanceof Map ? 'Map' : 'Set'}(${count(value.size)})`;
  const type = ownValue(Object.getPrototypeOf(value) ?? {}, 'constructor');
  const name = typeof type === 'function' && type !== Object && ownValue(type, 'name');
  const keys = Object.keys(value).filter((key) => !key.startsWith('$$'));
  const preview = keys.length > KEYS_PREVIEWED ? [...keys.slice(0, KEYS_PREVIEWED), '…'] : keys;
  return `${name && typeof name === 'string' ? `${name} ` : ''}{${preview.join(', ')}}`;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, LONGEST_TEXT));
  if (typeof value === 'function') return `ƒ ${nameOfFunction(value)}`;
  return clip(isObject(value) ? summaryOf(value) : String(value), LONGEST_TEXT);
}

export class Values {
  /** What getters gave when a person asked. */
  readonly #answers = new WeakMap<object, Map<string, Item>>();

  item(label: string, value: unknown, key = label): Item {
    try {
      const children = isObject(value) && !(value instanceof Date) ? () => this.#inside(value) : undefined;
      return { key, label, value: textOf(value), tone: value === null ? 'undefined' : typeof value, children };
    } catch {
      // A revoked proxy, say, or another origin's window.
      return { key, label, value: '(cannot be read)', tone: 'undefined' };
    }
  }

  property(owner: object, key: string): Item {
    const holder = withClasses(owner).find((each) => Object.hasOwn(each, key));
    const { get, value } = (holder && Object.getOwnPropertyDescriptor(holder, key)) ?? {};
    if (!get) return this.item(key, value);
    const answer = this.#answers.get(owner)?.get(key);
    if (answer?.children) return answer;
    const activate = (): void => {
      const answers = this.#answers.get(owner) ?? new Map<string, Item>();
      this.#answers.set(owner, answers.set(key, { ...this.#ask(owner, key, get), note: 'getter' }));
    };
    return { ...(answer ?? { key, label: key, value: '(run getter)', tone: 'getter' }), activate };
  }

  properties(owner: object, keys = keysOf(owner)): Item[] {
    const isMethod = (key: string): boolean => typeof ownValue(owner, key) === 'function';
    const dataFirst = [...keys.filter((key) => !isMethod(key)), ...keys.filter(isMethod)];
    return paged(keys.length, (index) => this.property(owner, dataFirst[index]));
  }

  #ask(owner: object, key: string, get: () => unknown): Item {
    try {
      return this.item(key, get.call(owner));
    } catch (error) {
      return { key, label: key, value: clip(`threw ${String(error)}`, LONGEST_TEXT), tone: 'invalid' };
    }
  }

  #inside(value: object): Item[] {
    if (Array.isArray(value)) return paged(value.length, (index) => this.property(value, String(index)));
    if (!(value instanceof Map || value instanceof Set)) return this.properties(value);
    const entries = [...value.entries()];
    return paged(entries.length, (index) => {
      const [key, entry] = entries[index];
      return this.item(value instanceof Map ? this.item('', key).value! : String(index), entry, String(index));
    });
  }
}
