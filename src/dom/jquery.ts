import type { Dictionary } from '../util/types.ts';
import { lookupMethods } from './jqlite-methods.ts';
import { toArray } from './jqlite.ts';
import { useLibrary } from './library.ts';
import { findNgAttribute } from './page.ts';
import type { ElementLibrary } from './types.ts';

/** Puts jQuery in jqLite's place if it has loaded. `ng-jq` names another global to use, or none. */
export function adoptJQuery(): void {
  const name = findNgAttribute('jq')?.value ?? 'jQuery';
  const jQuery = name ? (window as unknown as Dictionary<ElementLibrary | undefined>)[name] : undefined;
  if (!jQuery?.fn?.on) return;

  Object.assign(jQuery.fn, lookupMethods);
  const { cleanData } = jQuery;
  // jQuery calls this for whatever it removes.
  jQuery.cleanData = (nodes, ...rest) => {
    for (const node of toArray(nodes)) {
      if (node && jQuery.hasData(node) && jQuery._data(node)?.events?.$destroy) jQuery(node).triggerHandler('$destroy');
    }
    cleanData(nodes, ...rest);
  };
  useLibrary(jQuery);
}
