import type { Feature } from '../setup.ts';

const added = new Set<string>();
let noteUse = (): void => {};

/** `angular` is shared by the page's apps, so these follow the one that was configured last. */
export function offerCaseHelpers(isOffered: boolean): void {
  for (const name of ['lowercase', 'uppercase']) {
    if (!isOffered && added.delete(name)) Reflect.deleteProperty(angular, name);
    if (!isOffered || name in angular) continue;
    const change = Reflect.get(angular, `$$${name}`) as (text: unknown) => unknown;
    Reflect.set(angular, name, (text: unknown) => (noteUse(), change(text)));
    added.add(name);
  }
}

export const caseHelpers: Feature = {
  advice: DEV && 'It calls angular.lowercase or angular.uppercase. Use toLowerCase() and toUpperCase().',
  install({ relied }) {
    noteUse = relied;
    return offerCaseHelpers;
  },
};
