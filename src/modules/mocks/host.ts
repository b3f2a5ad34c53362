import type { IAngularStatic, auto } from 'angular';

/** Read from `window`, which under Node with jsdom need not be the global object. */
export const { angular } = window as unknown as { angular: IAngularStatic };

export type Injector = auto.IInjectorService;
export type Provide = auto.IProvideService;
export type AnyFunction = (...args: unknown[]) => unknown;

/** Removes an item from a list in place, and says whether it was there. */
export function remove<T>(list: T[], item: T | undefined): boolean {
  const index = list.indexOf(item as T);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
