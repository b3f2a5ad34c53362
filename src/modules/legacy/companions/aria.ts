import { hasModern } from '../modules.ts';
import type { Setup } from '../setup.ts';

export interface Aria {
  config(setting: string): boolean | undefined;
}

const NATIVE_CONTROLS = ['A', 'BUTTON', 'DETAILS', 'INPUT', 'SELECT', 'SUMMARY', 'TEXTAREA'];

export const isNativeControl = (element: JQLite): boolean => NATIVE_CONTROLS.includes(element[0].nodeName);

export const withModernAria = (setup: Setup, task: () => void): void =>
  setup.whenConfigured(() => hasModern(setup.injector, 'ngAria') && task());
