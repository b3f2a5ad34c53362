/** A provider's method that reads a setting, or changes it and returns the provider. */
export type Accessor<Value> = (value?: Value) => unknown;

/**
 * Gives `provider` one accessor for each of the settings. They do not use `this`, because apps copy them off the
 * provider for use after start-up.
 */
export function withAccessors<Provider extends object, Settings extends object>(
  settings: Settings,
  provider: Provider,
): Provider & { [Name in keyof Settings]: Accessor<Settings[Name]> } {
  const accessors = (Object.keys(settings) as (keyof Settings)[]).map((name) => [
    name,
    (value?: Settings[typeof name]): unknown => {
      if (value === undefined) return settings[name];
      settings[name] = value;
      return provider;
    },
  ]);
  return Object.assign(provider, Object.fromEntries(accessors));
}
