// What a row of the table of input types may say.
import type { Browser } from '../../browser/browser.ts';
import type { Sniffer } from '../../browser/sniffer.ts';
import type { Attributes } from '../../compiler/attributes.ts';
import type { Elements } from '../../dom/types.ts';
import type { Parse } from '../../expression/expression.ts';
import type { FilterLookup } from '../../expression/runtime.ts';
import type { Scope } from '../../scope/types.ts';
import { capitalize } from '../../util/text.ts';
import type { Dictionary } from '../../util/types.ts';
import type { Model } from '../field.ts';

/** One `<input>` or `<textarea>` with a model. */
export interface Input {
  model: Model;
  scope: Scope;
  /** Libraries pass a stand-in that has only `on`, `val` and an empty node. */
  element: Elements<HTMLInputElement>;
  attrs: Attributes;
  services: InputServices;
}

export interface InputServices {
  parse: Parse;
  filter: FilterLookup;
  browser: Browser;
  sniffer: Sniffer;
}

/** Between the view value and the model. A parser that gives undefined has failed. */
export interface Codec {
  parse?(viewValue: unknown): unknown;
  format?(modelValue: unknown): unknown;
}

export type LimitName = 'min' | 'max' | 'step';
export type Limits = Partial<Record<LimitName, number>>;

/** How a type takes `min`, `max` and `step`. */
export interface Constraints {
  /** Whether the attribute applies, given the input's `attrs`. */
  applies(name: LimitName, attrs: Attributes): boolean;
  read(raw: unknown): number | undefined;
  /** Asked only where the limit is set. */
  accepts(name: LimitName, limits: Limits, modelValue: unknown, viewValue: unknown): boolean;
  /** What a change of a limit leads to, if not to `$validate`. */
  onChange?(): void;
}

export interface InputType {
  /** Ties the element to the view value, both ways. */
  connect(input: Input): void;
  codec?(input: Input): Codec;
  /** For a type whose bad input the browser hides: the key that reports it. */
  badInputKey?: string;
  /** The key that reports a failure of the codec, if that is another. */
  parseKey?: string;
  /** Checks of the text, by key. */
  formats?: Dictionary<(text: string, input: Input) => boolean>;
  constraints?(input: Input): Constraints;
}

export const hasAttribute = (name: LimitName, attrs: Attributes): boolean =>
  attrs[name] !== undefined || Boolean(attrs[`ng${capitalize(name)}`]);
