// The public types of ngExtras and ng-sane-defaults.

/** `defaultsConfig`: how `static $defaults` fills bindings. */
export interface DefaultsConfig {
  /** With this off, `null` is a value like any other, and only `undefined` gets the default. */
  checkNull: boolean;
}

/** `defaultsConfigProvider`. */
export interface DefaultsConfigProvider {
  $get(): DefaultsConfig;
}

/** The `decodeEntities` filter. Whatever is not a string passes through. */
export interface DecodeEntitiesFilter {
  (text: string): string;
  <Value>(value: Value): Value;
}
