// jQuery spends more time on the way to the DOM than the DOM takes. While a function is still jQuery's own, and so
// nobody can tell, the core does that function's work itself.
import { markStock } from '../util/functions.ts';
import { isFunction } from '../util/kinds.ts';
import type { ElementLibrary } from './types.ts';

/** A plug-in that was loaded first may have wrapped a function, so each is known by a piece of its text. */
const isOwn = (fn: unknown, sign: RegExp): boolean => isFunction(fn) && sign.test(Function.prototype.toString.call(fn));

type Bypassed = 'after' | 'append' | 'attr' | 'html';

const SIGNS: Record<Bypassed, RegExp> = {
  after: /insertBefore\( ?\w+, ?this\.nextSibling/,
  append: /\( ?this, ?\w+ ?\)[^]{0,40}\.appendChild\(/,
  attr: /\( ?this, ?\w+\.attr,/,
  html: /\.cleanData\([^]{0,60}\.innerHTML ?=/,
};

export interface JQueryShortcuts {
  /** The properties of an element under which jQuery keeps its data and its handlers, as it does from version 2.2. */
  dataKey: string;
  eventsKey: string;
  /** `jQuery.data`, as it was. */
  data: unknown;
}

export function studyJQuery(jQuery: ElementLibrary): JQueryShortcuts | undefined {
  for (const name of Object.keys(SIGNS) as Bypassed[])
    if (isOwn(jQuery.prototype[name], SIGNS[name])) markStock(jQuery.prototype[name]);
  if (![jQuery.data, jQuery._data].every((fn) => isOwn(fn, /return \w+\.access\(/))) return undefined;

  const probe = document.createElement('p');
  const keyAfter = (touch: (node: Node) => unknown): string | undefined => {
    const record = touch(probe);
    return Object.keys(probe).find((key) => Reflect.get(probe, key) === record);
  };
  const [dataKey, eventsKey] = [keyAfter(jQuery.data), keyAfter(jQuery._data)];
  return dataKey && eventsKey ? { dataKey, eventsKey, data: jQuery.data } : undefined;
}
