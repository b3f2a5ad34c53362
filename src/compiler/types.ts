import type { QPromise } from '../async/promise.ts';
import type { Elements } from '../dom/types.ts';
import type { Injectable } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import type { Dictionary } from '../util/types.ts';
import type { Attributes } from './attributes.ts';

export type AttachClone = (clone: Elements, scope: Scope) => void;

/** `$transclude`, as a directive receives it. */
export interface Transclude {
  (attach?: AttachClone, futureParent?: unknown, slot?: string): Elements;
  (scope: Scope, attach?: AttachClone, futureParent?: unknown, slot?: string): Elements;
  isSlotFilled(slot: string): boolean;
  $$boundTransclude: BoundTransclude;
}

export type BareLink = (scope: Scope, target: Node | Elements, attrs: Attributes) => void;

/** Transcluded content, tied to the scope that it was written in. ngUpgrade makes these too. */
export interface BoundTransclude {
  (scope?: Scope, attach?: AttachClone, controllers?: Controllers, futureParent?: unknown, container?: Scope): Elements;
  /** `null` for an optional slot that nothing fills. */
  $$slots?: Dictionary<BoundTransclude | null>;
}

export type Controllers = Dictionary<{ instance: object }>;

export interface LinkOptions {
  parentBoundTranscludeFn?: BoundTransclude | Transclude;
  transcludeControllers?: Controllers;
  futureParentElement?: unknown;
}

/** What `$compile` returns. */
export interface TemplateLink {
  (scope: Scope, attach?: AttachClone, options?: LinkOptions): Elements;
  $$slots?: Dictionary<TemplateLink | null>;
}

export interface Compile {
  (source: unknown, transclude?: TemplateLink | null, maxPriority?: number, ignored?: string): TemplateLink;
  $$createComment(name: string, text?: unknown): Comment;
  $$findDirectives(name: string): Directive[];
  $$Attributes: new () => Attributes;
  $$addBindingClass(element: Elements): void;
  $$addBindingInfo(element: Elements, expressions: string | string[]): void;
}

export type Link<Required = never> = (
  scope: Scope,
  element: Elements,
  attrs: Attributes,
  required: Required,
  transclude: Transclude,
) => void;

export type Links<Required = never> = Link<Required> | { pre?: Link<Required>; post?: Link<Required> };

export type Requirement = string | string[] | Dictionary<string>;

export interface Binding {
  mode: '@' | '&' | '=' | '<';
  collection: boolean;
  optional: boolean;
  attrName: string;
}

export interface Bindings {
  isolateScope?: Dictionary<Binding>;
  bindToController?: Dictionary<Binding>;
}

type TemplateSource = string | ((element: Elements, attrs: Attributes) => string);

/** A directive's definition. `Required` is what its `require` gives to its link functions. */
export interface Directive<Required = never> {
  name?: string;
  index?: number;
  priority?: number;
  restrict?: string;
  terminal?: boolean;
  multiElement?: boolean;
  scope?: boolean | Dictionary<string>;
  bindToController?: boolean | Dictionary<string>;
  controller?: Injectable | string;
  controllerAs?: string;
  require?: Requirement;
  template?: TemplateSource;
  templateUrl?: TemplateSource;
  templateNamespace?: string;
  replace?: boolean;
  transclude?: boolean | 'element' | Dictionary<string>;
  hostAttributes?: Dictionary;
  compile?(element: Elements, attrs: Attributes, transclude?: TemplateLink): Links<Required> | void;
  link?: Links<Required>;
  $$moduleName?: string;
  $$bindings?: Bindings;
  $$isolateBindings?: Dictionary<Binding>;
  /** Lets another directive on the element transclude as well. */
  $$tlb?: boolean;
  /** Present on a lazy component until its options have arrived. */
  $$load?(): QPromise;
  /** Names the directives that are off inside the element. */
  $$disables?(attrs: object): string[];
}

/** One use of a directive on one node. */
export interface Use {
  definition: Directive;
  /** The two attributes of a `-start` … `-end` pair. */
  range?: [start: string, end: string];
  /** Whether it came with the root of a replacing template, and so belongs to that template's scope. */
  fromTemplate?: boolean;
}
