import type { IAttributes, IAugmentedJQuery } from 'angular';

export const NATIVE_CONTROLS = ['A', 'BUTTON', 'DETAILS', 'INPUT', 'SELECT', 'SUMMARY', 'TEXTAREA'];

/** The browser gives these their role, their state and their keyboard handling. */
export const isNativeControl = (node: Node): boolean => NATIVE_CONTROLS.includes(node.nodeName);

export const isOptedOut = (attrs: IAttributes): boolean => Object.hasOwn(attrs, 'ngAriaDisable');

/** What the template's author wrote always wins. */
export function setIfMissing(element: IAugmentedJQuery, name: string, value: string): void {
  if (!element.attr(name)) element.attr(name, value);
}

export function makeFocusable(element: IAugmentedJQuery, $aria: { config(setting: 'tabindex'): boolean }): void {
  if ($aria.config('tabindex')) setIfMissing(element, 'tabindex', '0');
}
