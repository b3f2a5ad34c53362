// The directives that are off inside an element. The list stays on it, for templates that are compiled there later.
import { inheritedData } from '../dom/library-data.ts';
import { wrap } from '../dom/library.ts';

const KEY = '$$disabledDirectives';

const disabledIn = (node: Node | null | undefined): Set<string> | undefined =>
  inheritedData(node, KEY) as Set<string> | undefined;

export const disabledAround = (node: Node | undefined): Set<string> | undefined => disabledIn(node?.parentNode);

export function disableWithin(element: Node, names: string[]): void {
  wrap.data(element, KEY, new Set([...(disabledIn(element) ?? []), ...names]));
}
