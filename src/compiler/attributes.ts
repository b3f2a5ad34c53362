import type { Animate } from '../animate/animate.ts';
import { booleanPropertyOf, tagNameOf } from '../dom/attributes.ts';
import { canBypass } from '../dom/library.ts';
import { vouchFor } from '../dom/trusted-types.ts';
import type { Elements } from '../dom/types.ts';
import type { Interpolate, Interpolation } from '../expression/interpolate.ts';
import type { Scope } from '../scope/types.ts';
import type { Sce } from '../security/sce.ts';
import { wouldRun } from '../security/script-urls.ts';
import { attributeSink, isListSink, mayBeSink, type ListSink, type Sink } from '../security/sinks.ts';
import { cleanSrcset } from '../security/srcset.ts';
import { cached, createTable, hasOwn, remove } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { attempt, exposeMethods, isStock } from '../util/functions.ts';
import { isString } from '../util/kinds.ts';
import { camelToKebab, wordsOf } from '../util/text.ts';
import type { Callable, Dictionary, ExceptionHandler, Task } from '../util/types.ts';
import { normalize, withoutPrefix } from './names.ts';

type Observer = (value: never) => void;

export type Observers = Observer[] & {
  /** Whether an interpolation will set the attribute, and so call the observers. */
  $$inter?: boolean;
  /** The scope to interpolate in, where that is not the element's own. */
  $$scope?: Scope;
};

interface AttributesApi {
  /** Each attribute's name as it is written in the DOM. */
  $attr: Dictionary<string>;
  $$element: Elements;
  $$observers?: Dictionary<Observers>;
  $normalize(name: string): string;
  $addClass(names: string): void;
  $removeClass(names: string): void;
  $updateClass(names: string, previousNames: string): void;
  $set(key: string, value: unknown, writes?: boolean, domName?: string): void;
  $observe(key: string, observer: Observer): Task;
}

/** An element's attributes by normalized name. Most are text, though `$set` takes anything. */
export type Attributes = AttributesApi & Dictionary<string>;

/** `ng-min` and the like stand in for the attribute that validators observe. */
export const VALIDATION_ALIASES = new Map(
  ['Minlength', 'Maxlength', 'Min', 'Max', 'Pattern', 'Step'].map((name) => [`ng${name}`, name.toLowerCase()]),
);

export const observersOf = (attrs: AttributesApi, key: string): Observers =>
  ((attrs.$$observers ??= createTable())[key] ??= []);

/** Every clone of an element shares its `$attr`, so what is kept under it lasts as long as the template. */
const interpolations = new WeakMap<object, Map<string, Interpolation>>();

export function interpolationOf(text: string, attrs: Attributes, interpolate: Interpolate): Interpolation {
  if (!isStock(interpolate)) return interpolate(text);
  return cached(
    cached(interpolations, attrs.$attr ?? attrs, () => new Map()),
    text,
    () => interpolate(text),
  );
}

interface Services {
  root: Scope;
  animate: Animate;
  sce: Sce;
  onError: ExceptionHandler;
}

/** Checks each address of a list. Trusted values cannot be used: they do not survive being joined. */
export function cleanUrlList(sink: ListSink, value: unknown, sce: Sce): unknown {
  if (!value) return value;
  if (!isString(value)) {
    throw codedError(
      '$compile:srcset',
      `A list of addresses must be text, not ${String(value)}`,
      DEV && 'Pass a plain string.',
    );
  }
  if (sink === 'srcset') return cleanSrcset(value, (url) => sce.getTrustedMediaUrl(url));
  return value.replace(sink === 'urlList' ? /[^;]+/g : /[^\t\n\f\r ]+/g, (url) => sce.getTrustedUrl(url));
}

function sinkOf({ $$element: element, $$observers: observers }: AttributesApi, domName: string): Sink | undefined {
  const name = domName.toLowerCase();
  if (!mayBeSink(name)) return undefined;
  // An animation whose target is bound may yet become that of a link.
  const animated = observers?.attributename?.$$inter ? null : element[0].getAttribute?.('attributeName');
  return attributeSink(tagNameOf(element[0]), name, animated);
}

export function createAttributesClass({ root, animate, sce, onError }: Services): new () => Attributes {
  const without = (names: string, others: string): string => {
    const excluded = wordsOf(others);
    return wordsOf(names)
      .filter((name) => !excluded.includes(name))
      .join(' ');
  };

  class ElementAttributes implements AttributesApi {
    [key: string]: unknown;
    declare $attr: Dictionary<string>;
    declare $$element: Elements;
    declare $$observers?: Dictionary<Observers>;

    $normalize(name: string): string {
      return normalize(name);
    }

    $addClass(names: string): void {
      if (names?.length) animate.addClass(this.$$element, names);
    }

    $removeClass(names: string): void {
      if (names?.length) animate.removeClass(this.$$element, names);
    }

    $updateClass(names: string, previousNames: string): void {
      const [added, removed] = [without(names, previousNames), without(previousNames, names)];
      if (added) animate.addClass(this.$$element, added);
      if (removed) animate.removeClass(this.$$element, removed);
    }

    $set(key: string, given: unknown, writes?: boolean, domName?: string): void {
      const element = this.$$element;
      const property = booleanPropertyOf(element[0], key);
      const alias = VALIDATION_ALIASES.get(key);
      const name = (this.$attr[key] =
        property?.toLowerCase() || domName || (hasOwn(this.$attr, key) && this.$attr[key]) || camelToKebab(key));
      // Lazy loaders copy `data-srcset` to `srcset`.
      const sink = sinkOf(this, key === 'srcset' ? withoutPrefix(name) : name);
      const isUnchecked = (sink === 'url' || sink === 'resourceUrl') && writes !== false && this.$$approved !== given;
      const value = isListSink(sink)
        ? cleanUrlList(sink, given, sce)
        : isUnchecked && wouldRun(given, tagNameOf(element[0]))
          ? sce.getTrustedUrl(given)
          : given;

      this[key] = value;
      if (alias) this[alias] = value;
      if (property) element.prop(property, value);
      if (writes !== false) {
        if (value == null || (property && value === false)) element.removeAttr(name);
        else if (this.$$approved === value && sink) writeApproved(element, name, sink, value);
        // `ng-minlength="3"` and the like evaluate to the text that is already there.
        else if (!alias || !canBypass('attr') || element[0].getAttribute?.(name) !== String(value))
          element.attr(name, property ? name : value);
      }
      const observers = this.$$observers?.[alias ?? key];
      observers?.slice().forEach((observer) => attempt(() => (observer as Callable)(value), onError));
    }

    $observe(key: string, observer: Observer): Task {
      const observers = observersOf(this, key);
      observers.push(observer);
      // Nothing will set a plain attribute, so its observer is told of it once.
      root.$evalAsync(() => {
        if (!observers.$$inter && hasOwn(this, key) && this[key] !== undefined) (observer as Callable)(this[key]);
      });
      return () => remove(observers, observer);
    }
  }
  exposeMethods(ElementAttributes);
  return ElementAttributes as unknown as new () => Attributes;
}

function writeApproved(element: Elements, name: string, sink: string, value: unknown): void {
  const kind = sink === 'html' ? 'createHTML' : sink === 'resourceUrl' && 'createScriptURL';
  if (kind) element[0].setAttribute(name, vouchFor(kind, value));
  else element.attr(name, value);
}

/** `$set` for a value that is the template's own or that `$sce` has just approved, which a page under Trusted Types may therefore take. */
export function setApproved(attrs: Attributes, key: string, value: unknown, domName?: string): void {
  const holder = attrs as Dictionary;
  holder.$$approved = value;
  try {
    if (domName) attrs.$set(key, value, true, domName);
    else attrs.$set(key, value);
  } finally {
    holder.$$approved = undefined;
  }
}
