import { classOf, classText, distinct, without, words } from './class-names.ts';
import type { ClassWriter, GivenOptions, Options, Styles } from './types.ts';

const tidied = (classes: unknown): string | null =>
  typeof classes === 'string' && !/\s/.test(classes) ? classes || null : classText(words(classes));

/** A shallow copy of the caller's options, with a DOM operation that runs at most once. */
export function adoptOptions(given: GivenOptions, domOperation = given.domOperation): Options {
  const options = Object.assign({}, given) as Options;
  options.addClass = tidied(given.addClass);
  options.removeClass = tidied(given.removeClass);
  options.$$prepared = true;
  options.$$domOperationFired = false;
  options.domOperation = () => {
    if (options.$$domOperationFired) return;
    options.$$domOperationFired = true;
    domOperation?.();
  };
  return options;
}

/** Also copies the styles, which the caller may change before they are applied. */
export function copyOptions(given: GivenOptions, domOperation?: () => void): Options {
  const options = adoptOptions(given, domOperation);
  if (given.from) options.from = { ...given.from };
  if (given.to) options.to = { ...given.to };
  return options;
}

export const prepareOptions = (given?: GivenOptions | null, copy = copyOptions): Options =>
  given?.$$prepared ? (given as Options) : copy(given ?? {});

export const changesClasses = (options: Options): boolean => Boolean(options.addClass || options.removeClass);

export const hasStyles = (styles: Styles | null | undefined): styles is Styles =>
  Boolean(styles) && Object.keys(styles as Styles).length > 0;

/** Every class that the element has, gains or loses. */
export const classesInvolved = (node: Element, options: Options): string =>
  [classOf(node), options.addClass, options.removeClass].filter(Boolean).join(' ');

/** Drops the class changes that would leave the element as it is. */
export function dropIdleClasses(node: Element, options: Options): void {
  if (!changesClasses(options)) return;
  const added = words(options.addClass);
  const removed = words(options.removeClass);
  const has = (name: string): boolean => node.classList.contains(name);
  options.addClass = classText(distinct(without(added, removed)).filter((name) => !has(name)));
  options.removeClass = classText(distinct(without(removed, added)).filter(has));
}

/** Withdraws the class changes of `earlier` that `later` undoes. */
export function overrule(earlier: Options, later: Options): void {
  earlier.addClass = classText(without(words(earlier.addClass), words(later.removeClass)));
  earlier.removeClass = classText(without(words(earlier.removeClass), words(later.addClass)));
}

/** Folds `later` into `earlier`, which keeps its DOM operation. Where they disagree, `later` wins. */
export function mergeOptions(node: Element, earlier: Options, later: Options): void {
  overrule(earlier, later);
  Object.assign(earlier, later, {
    addClass: classText(words([earlier.addClass, later.addClass])),
    removeClass: classText(words([earlier.removeClass, later.removeClass])),
    from: later.from ? { ...earlier.from, ...later.from } : earlier.from,
    to: later.to ? { ...earlier.to, ...later.to } : earlier.to,
    domOperation: earlier.domOperation,
  });
  dropIdleClasses(node, earlier);
}

export function applyClasses(writer: ClassWriter, element: JQLite, options: Options): void {
  const { addClass, removeClass } = options;
  options.addClass = options.removeClass = null;
  if (addClass) writer.addClass(element, addClass);
  if (removeClass) writer.removeClass(element, removeClass);
}

export function applyStyles(element: JQLite, options: Options, which: 'from' | 'to'): void {
  const styles = options[which];
  if (!styles) return;
  options[which] = null;
  element.css(styles);
}

/** Gives the element whichever classes and styles it still lacks. */
export function applyEndState(writer: ClassWriter, element: JQLite, options: Options): void {
  applyClasses(writer, element, options);
  applyStyles(element, options, 'from');
  applyStyles(element, options, 'to');
}
