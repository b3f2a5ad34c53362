import { findNgAttribute } from './page.ts';
import type { ElementLibrary } from './types.ts';

/** jQuery, if it has loaded. `ng-jq` names another global to use, or none. */
export function findJQuery(): ElementLibrary | undefined {
  const name = findNgAttribute('jq')?.value ?? 'jQuery';
  const jQuery: ElementLibrary | undefined = name ? Reflect.get(window, name) : undefined;
  return jQuery?.fn?.on ? jQuery : undefined;
}

/** Gives jQuery AngularJS's methods, and has it tell elements of their removal. */
export function extendJQuery(
  jQuery: ElementLibrary,
  methods: object,
  announceRemoval: (nodes: ArrayLike<Node>) => void,
): void {
  Object.assign(jQuery.fn!, methods);
  const { cleanData } = jQuery;
  // jQuery calls this for whatever it removes.
  jQuery.cleanData = (nodes, ...rest) => {
    announceRemoval(nodes);
    cleanData(nodes, ...rest);
  };
}
