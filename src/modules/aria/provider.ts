import type { IAttributes, IAugmentedJQuery, IScope } from 'angular';
import { isOptedOut } from './elements.ts';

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

type Link = (scope: IScope, element: IAugmentedJQuery, attrs: IAttributes) => void;

export interface Aria {
  config(setting: Setting): boolean;
  /** A link function that mirrors the directive's expression in an ARIA attribute, but not on the `skipped` tags. */
  $$watchExpr(directive: string, attribute: string, skipped: string[], isInverse?: boolean): Link;
}

function createAria(settings: Record<string, boolean>): Aria {
  return {
    config: (setting) => settings[setting],
    $$watchExpr(directive, attribute, skipped, isInverse) {
      // The attribute's name in `attrs` is also the setting that turns it on.
      const setting = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      return (scope, element, attrs) => {
        if (isOptedOut(attrs) || !settings[setting] || attrs[setting] || skipped.includes(element[0].nodeName)) return;
        scope.$watch(attrs[directive], (value) => element.attr(attribute, String(isInverse ? !value : Boolean(value))));
      };
    },
  };
}

export function ariaProvider(): { config(changes: Partial<typeof DEFAULTS>): void; $get(): Aria } {
  const settings = { ...DEFAULTS };
  return { config: (changes) => void Object.assign(settings, changes), $get: () => createAria(settings) };
}
