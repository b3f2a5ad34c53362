/** In place of `Array.from`, which old pages replace with a polyfill of their own. */
export const listOf = <Item>(items: ArrayLike<Item>): Item[] => Array.prototype.slice.call(items);
