import type { Dictionary } from '../util/types.ts';

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export type Handler<Kind = Event> = (event: Kind, ...extra: never[]) => unknown;

/** Markup as text, or as a value that vouches for it. */
export type Markup = string | object;

export type Content = Markup | Node | ArrayLike<Node>;

/** The part of jqLite's and jQuery's common API that the core uses. */
export interface Elements<Item extends Node = HTMLElement> {
  [index: number]: Item;
  length: number;
  on<Kind = Event>(types: string, handler: Handler<Kind>): this;
  off<Kind = Event>(types?: string, handler?: Handler<Kind>): this;
  triggerHandler(type: string): unknown;
  data(key: string, value?: unknown): unknown;
  inheritedData(key: string): unknown;
  injector(): unknown;
  controller(name?: string): unknown;
  attr(name: string): string | undefined;
  attr(name: string, value: unknown): this;
  removeAttr(name: string): this;
  prop(name: string): unknown;
  prop(name: string, value: unknown): this;
  css(name: string | Dictionary, value?: unknown): this;
  val(): string;
  val(value: unknown): this;
  text(): string;
  text(value: unknown): this;
  html(markup: Markup): this;
  hasClass(name: string): boolean;
  addClass(names: string): this;
  removeClass(names: string): this;
  parent(): Elements;
  contents(): Elements;
  find(tag: string): Elements;
  append(content: Content): this;
  prepend(content: Content): this;
  after(content: Content): this;
  replaceWith(content: Content): this;
  empty(): this;
  remove(): this;
}

/** `angular.element`: jqLite, or jQuery in its place. */
export interface ElementLibrary {
  <Item extends Node = HTMLElement>(source?: unknown): Elements<Item>;
  prototype: Elements;
  fn?: { on?: unknown; jquery?: string };
  data(node: Node, key?: string, value?: unknown): unknown;
  hasData(node: Node): boolean;
  cleanData(nodes: ArrayLike<Node>, ...rest: unknown[]): void;
  _data(node: Node): { events?: Dictionary } | undefined;
}
