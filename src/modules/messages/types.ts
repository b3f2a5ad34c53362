/** The part of `$animate` that messages use. */
export interface Animate {
  enter(element: JQLite, parent: null, after: JQLite): unknown;
  leave(element: JQLite): unknown;
  setClass(element: JQLite, add: string, remove: string): unknown;
}

/** One message, as its container sees it. Custom directives register objects of this shape too. */
export interface Message {
  /** Whether the message stands for this key. */
  test(key: string): boolean;
  attach(): void;
  detach(): void;
}
