// How little a built-in link function needs. A decorator's function has no mark, so it is given everything.
import { wrap } from '../dom/library.ts';
import type { SharedHandler } from '../dom/store.ts';
import type { Handler } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import type { BareLink, Link } from './types.ts';

export interface LinkMark {
  tier: 'bare' | 'light';
  /** Present if the link does nothing but add this handler. */
  handler?: SharedHandler;
}

const marks = new WeakMap<object, LinkMark>();

export const markOf = (link: object): LinkMark | undefined => marks.get(link);

/** The link only reads `attrs`, so it may be given the template's own. */
export function light<Fn extends object>(link: Fn): Fn {
  marks.set(link, { tier: 'light' });
  return link;
}

/** A light link that needs no more than these arguments, and takes a node with no jqLite list around it. */
export function bare(link: BareLink, handler?: SharedHandler): Link {
  marks.set(link, { tier: 'bare', handler });
  return link;
}

/** A bare link that adds one handler. On a clone, the compiler may add the handler itself. */
export function listening(type: string, bind: (scope: Scope) => Handler): Link {
  // Cleaning an element looks for `$destroy` among the bound handlers only.
  return bare((scope, target) => wrap(target).on(type, bind(scope)), type === '$destroy' ? undefined : { type, bind });
}
