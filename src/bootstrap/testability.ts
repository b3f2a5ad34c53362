import type { Browser } from '../browser/browser.ts';
import { wrap } from '../dom/library.ts';
import type { AppLocation } from '../location/location.ts';
import type { Scope } from '../scope/types.ts';
import { escapeForRegExp } from '../util/text.ts';
import type { Task } from '../util/types.ts';

/** `$$testability`, through which Protractor finds bindings and waits. */
export const testabilityFactory = [
  '$rootScope',
  '$browser',
  '$location',
  (root: Scope, browser: Browser, location: AppLocation) => ({
    findBindings(container: Element, expression: string, exact?: boolean): Element[] {
      const wanted = escapeForRegExp(expression);
      const pattern = new RegExp(exact ? `(^|\\s)${wanted}(\\s|\\||$)` : wanted);
      return [...container.getElementsByClassName('ng-binding')].flatMap((element) =>
        ((wrap.data(element, '$binding') ?? []) as string[])
          .filter((binding) => pattern.test(binding))
          .map(() => element),
      );
    },
    findModels(container: Element, expression: string, exact?: boolean): NodeList | undefined {
      return ['ng-', 'data-ng-', 'ng\\:']
        .map((prefix) =>
          container.querySelectorAll(`[${prefix}model${exact ? '' : '*'}=${JSON.stringify(expression)}]`),
        )
        .find((found) => found.length);
    },
    getLocation: (): string => location.url(),
    setLocation(url: string): void {
      if (url === location.url()) return;
      location.url(url);
      root.$digest();
    },
    whenStable: (callback: Task): void => browser.notifyWhenNoOutstandingRequests(callback),
  }),
];
