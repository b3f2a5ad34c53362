import type { Feature } from '../setup.ts';

/** `angular` is shared by the page's apps, so each that has the feature hears of a call. */
const listeners: (() => void)[] = [];

export const caseHelpers: Feature = {
  advice: DEV && 'It calls angular.lowercase or angular.uppercase. Use toLowerCase() and toUpperCase().',
  install({ relied }) {
    listeners.push(relied);
    for (const name of ['lowercase', 'uppercase']) {
      if (name in angular) continue;
      const change = Reflect.get(angular, `$$${name}`) as (text: unknown) => unknown;
      Reflect.set(angular, name, (text: unknown) => {
        for (const listener of listeners.splice(0)) listener();
        return change(text);
      });
    }
  },
};
