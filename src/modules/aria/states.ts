// Directives whose expression maps straight to one ARIA attribute.
import type { IDirective } from 'angular';
import { NATIVE_CONTROLS, isOptedOut, setIfMissing } from './elements.ts';
import type { Aria } from './provider.ts';

interface State {
  attribute: string;
  isInverse?: boolean;
  coversNativeControls?: boolean;
}

export const STATES: Record<string, State> = {
  ngShow: { attribute: 'aria-hidden', coversNativeControls: true, isInverse: true },
  ngHide: { attribute: 'aria-hidden', coversNativeControls: true },
  ngValue: { attribute: 'aria-checked' },
  ngChecked: { attribute: 'aria-checked' },
  ngReadonly: { attribute: 'aria-readonly' },
  ngRequired: { attribute: 'aria-required' },
  ngDisabled: { attribute: 'aria-disabled' },
};

export function stateDirective(name: string, $aria: Aria): IDirective {
  const { attribute, isInverse = false, coversNativeControls } = STATES[name];
  return { link: $aria.$$watchExpr(name, attribute, coversNativeControls ? [] : NATIVE_CONTROLS, isInverse) };
}

/** Has a screen reader announce messages as they appear. */
export function messagesDirective(): IDirective {
  return {
    restrict: 'A',
    require: '?ngMessages',
    link(_, element, attrs) {
      if (!isOptedOut(attrs)) setIfMissing(element, 'aria-live', 'assertive');
    },
  };
}
