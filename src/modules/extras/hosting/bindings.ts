import type { Definition } from '../core.ts';

export interface Binding {
  mode: '<' | '=' | '@' | '&';
  /** The name that the component's users know, which is its attribute's. */
  name: string;
  /** The name inside the component. */
  property: string;
  isOnController: boolean;
}

function parse(declared: unknown, isOnController: boolean): Binding[] {
  return Object.entries(angular.isObject(declared) ? declared : {}).flatMap(([property, text]) => {
    // The compiler reports a declaration that does not match.
    const [, mode, name] = /^([<=@&])\*?\??\s*([\w$]*)$/.exec(String(text).trim()) ?? [];
    return mode ? { mode: mode as Binding['mode'], name: name || property, property, isOnController } : [];
  });
}

export function bindingsOf({ scope, bindToController }: Definition): Binding[] {
  return [...parse(scope, bindToController === true), ...parse(bindToController, true)];
}
