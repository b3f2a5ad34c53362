// Directives whose expression maps straight to one ARIA attribute.
import type { IDirective } from 'angular';
import { isNativeControl, isOptedOut, setIfMissing } from './elements.ts';
import type { Aria, Setting } from './provider.ts';

interface State {
  /** The setting that turns it on, which is also the attribute's name in `attrs`. */
  setting: Setting;
  isInverse?: boolean;
  coversNativeControls?: boolean;
}

export const STATES: Record<string, State> = {
  ngShow: { setting: 'ariaHidden', coversNativeControls: true, isInverse: true },
  ngHide: { setting: 'ariaHidden', coversNativeControls: true },
  ngValue: { setting: 'ariaChecked' },
  ngChecked: { setting: 'ariaChecked' },
  ngReadonly: { setting: 'ariaReadonly' },
  ngRequired: { setting: 'ariaRequired' },
  ngDisabled: { setting: 'ariaDisabled' },
};

export function stateDirective(name: string, $aria: Aria): IDirective {
  const { setting, isInverse, coversNativeControls } = STATES[name];
  const attribute = setting.toLowerCase().replace('aria', 'aria-');
  return {
    link(scope, element, attrs) {
      if (isOptedOut(attrs) || !$aria.config(setting) || attrs[setting]) return;
      if (!coversNativeControls && isNativeControl(element[0])) return;
      scope.$watch(attrs[name], (value) => element.attr(attribute, String(isInverse ? !value : Boolean(value))));
    },
  };
}

/** Has a screen reader announce messages as they appear. */
export function messagesDirective(): IDirective {
  return {
    restrict: 'A',
    link(_, element, attrs) {
      if (!isOptedOut(attrs)) setIfMissing(element, 'aria-live', 'assertive');
    },
  };
}
