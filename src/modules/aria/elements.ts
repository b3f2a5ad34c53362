import type { IAttributes, IAugmentedJQuery } from 'angular';
import type { Aria } from './provider.ts';

const NATIVE_CONTROLS = new Set(['A', 'BUTTON', 'DETAILS', 'INPUT', 'SELECT', 'SUMMARY', 'TEXTAREA']);

/** The browser gives these their role, their state and their keyboard handling. */
export const isNativeControl = (node: Node): boolean => NATIVE_CONTROLS.has(node.nodeName);

export const isOptedOut = (attrs: IAttributes): boolean => Object.hasOwn(attrs, 'ngAriaDisable');

/** What the template's author wrote always wins. */
export function setIfMissing(element: IAugmentedJQuery, name: string, value: string): void {
  if (!element.attr(name)) element.attr(name, value);
}

export function makeFocusable(element: IAugmentedJQuery, $aria: Aria): void {
  if ($aria.config('tabindex')) setIfMissing(element, 'tabindex', '0');
}
