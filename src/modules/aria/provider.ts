const DEFAULTS = {
  ariaChecked: true,
  ariaDisabled: true,
  ariaHidden: true,
  ariaInvalid: true,
  ariaReadonly: true,
  ariaRequired: true,
  ariaValue: true,
  bindKeydown: true,
  bindRoleForClick: true,
  tabindex: true,
};

export type Setting = keyof typeof DEFAULTS;

export interface Aria {
  config(setting: Setting): boolean;
}

export function ariaProvider(): { config(changes: Partial<typeof DEFAULTS>): void; $get(): Aria } {
  const settings = { ...DEFAULTS };
  return {
    config: (changes) => void Object.assign(settings, changes),
    $get: () => ({ config: (setting) => settings[setting] }),
  };
}
