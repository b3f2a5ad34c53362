import { hasOwn } from '../util/collections.ts';
import { isArray, isFunction, isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

export interface DefaultsSettings {
  /** With this off, `null` is a value like any other. */
  checkNull: boolean;
}

/** One controller instance's `static $defaults`. */
export class Defaults {
  readonly #values: Dictionary | undefined;
  readonly #owner: unknown;
  readonly #settings: DefaultsSettings;

  /** `declared` is the definition's controller. Old code that replaces a prototype loses `constructor`. */
  constructor(controller: object, declared: unknown, settings: DefaultsSettings, earlier?: Defaults) {
    const type = isArray(declared) ? declared.at(-1) : declared;
    const owner: unknown = isFunction(type) && '$defaults' in type ? type : controller.constructor;
    // A controller that was bound before its constructor ran may be bound again, and a getter is read only once.
    const values =
      earlier && earlier.#owner === owner ? earlier.#values : (owner as { $defaults?: unknown } | undefined)?.$defaults;
    this.#values = isObject(values) ? values : undefined;
    this.#owner = owner;
    this.#settings = settings;
  }

  has(key: string): boolean {
    return this.#values !== undefined && hasOwn(this.#values, key);
  }

  /** The value, or the default in its place. */
  or(key: string, value: unknown): unknown {
    const isMissing = value === undefined || (value === null && this.#settings.checkNull);
    return isMissing && this.has(key) ? this.#values![key] : value;
  }

  fill(controller: object): void {
    const target = controller as Dictionary;
    for (const key of Object.keys(this.#values ?? {})) target[key] = this.or(key, target[key]);
  }
}
