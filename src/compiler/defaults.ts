import { hasOwn } from '../util/collections.ts';
import { isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

export interface DefaultsSettings {
  /** With this off, `null` is a value like any other. */
  checkNull: boolean;
}

/** One controller instance's `static $defaults`. */
export class Defaults {
  readonly #values: Dictionary | undefined;
  readonly #settings: DefaultsSettings;

  constructor(controller: object, settings: DefaultsSettings) {
    const values = (controller.constructor as { $defaults?: unknown } | undefined)?.$defaults;
    this.#values = isObject(values) ? values : undefined;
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
    for (const key in this.#values) target[key] = this.or(key, target[key]);
  }
}
