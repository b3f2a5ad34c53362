// The element library in use, which is jQuery if that was loaded first, and otherwise jqLite.
import { isStock } from '../util/functions.ts';
import { jqLite } from './jqlite.ts';
import { studyJQuery } from './jquery-shortcuts.ts';
import { findJQuery } from './jquery.ts';
import type { ElementLibrary, Elements } from './types.ts';

/** `angular.element`. */
export const wrap: ElementLibrary = findJQuery() ?? jqLite;

export const shortcuts = wrap === jqLite ? undefined : studyJQuery(wrap);

/** Whether a method of the library is still its own, and may be bypassed. */
export const canBypass = (method: 'on' | 'after' | 'append' | 'attr' | 'html'): boolean =>
  isStock(wrap.prototype[method]);

export const isWrapped = (value: unknown): value is Elements => value instanceof wrap;
