import type { Setup } from './setup.ts';

export type Listener = Pick<Setup, 'isOn' | 'relied'>;

/**
 * For a change to the `angular` object or to jqLite, which all of a page's apps share. It is made once, and then
 * follows the app that last turned the feature on.
 */
export function pageWide(patch: (app: Listener) => void): (app: Listener) => void {
  let latest: Listener | undefined;
  return (app) => {
    const isPatched = latest !== undefined;
    latest = app;
    if (!isPatched) patch({ isOn: () => latest!.isOn(), relied: () => latest!.relied() });
  };
}

type Method = (this: JQLite, ...args: never[]) => unknown;

/** Replaces a method of jqLite while the feature is on. With jQuery, the app's own release of it decides. */
export function changeJqLite<Stock extends Method>(name: string, change: (stock: Stock, relied: () => void) => Method) {
  return pageWide(({ isOn, relied }) => {
    const methods = angular.element.prototype as Record<string, unknown>;
    if (methods.jquery) return;
    const stock = methods[name] as Stock;
    const changed = change(stock, relied);
    methods[name] = function (this: JQLite, ...args: never[]): unknown {
      return (isOn() ? changed : stock).apply(this, args);
    };
  });
}
