// A control keeps each key of validity in one of three books, or in none if its check was skipped. All else follows
// from the books: `$valid`, the classes, and what the parent is told.
import { cached, hasOwn, remove, setOwn } from '../util/collections.ts';
import { camelToKebab } from '../util/text.ts';
import { switchClass, type Book, type Control } from './control.ts';

/** Valid, invalid, pending or skipped. */
export type Status = boolean | undefined | null;

type BookName = '$pending' | '$error' | '$$success';

/** Enters the key in a book or strikes it out. Forms and fields do that differently. */
export type Scribe = (book: Book, key: string, isIn: boolean, source: Control | undefined) => void;

export const noteKey: Scribe = (book, key, isIn) => {
  if (isIn) setOwn(book, key, true);
  else if (hasOwn(book, key)) delete book[key];
};

type Sources = (Control | undefined)[];

/** The lists are arrays for the app's sake. Searching one for each field would make a big form quadratic. */
const indexes = new WeakMap<Sources, Set<Control | undefined>>();

function indexOf(sources: Sources): Set<Control | undefined> {
  let index = indexes.get(sources);
  // The app may have changed the list.
  if (index?.size !== sources.length) indexes.set(sources, (index = new Set(sources)));
  return index;
}

export const listSource: Scribe = (book, key, isIn, source) => {
  const sources = hasOwn(book, key) ? (book[key] as Sources) : undefined;
  if (!sources) return void (isIn && setOwn(book, key, [source]));
  const index = sources.length > 16 ? indexOf(sources) : undefined;
  if (isIn !== (index ? index.has(source) : sources.includes(source))) {
    if (isIn) sources.push(source);
    else remove(sources, source);
    if (index) index[isIn ? 'add' : 'delete'](source);
    else indexes.delete(sources);
  }
  if (!sources.length) delete book[key];
};

function isBlank(book: Book | undefined): boolean {
  for (const key in book) if (hasOwn(book, key)) return false;
  return true;
}

function statusOf(control: Control, key: string): Status {
  const isIn = (name: BookName): unknown => control[name] && hasOwn(control[name], key) && control[name][key];
  return isIn('$pending') ? undefined : isIn('$error') ? false : isIn('$$success') ? true : null;
}

/** Whatever is not a boolean or undefined counts as skipped. */
export function enterStatus(
  control: Control,
  key: string,
  status: unknown,
  source: Control | undefined,
  scribe: Scribe,
): void {
  if (status === undefined) control.$pending ??= {};
  if (control.$pending) scribe(control.$pending, key, status === undefined, source);
  if (isBlank(control.$pending)) control.$pending = undefined;
  scribe(control.$error, key, status === false, source);
  scribe(control.$$success, key, status === true, source);

  const overall = control.$pending ? undefined : isBlank(control.$error);
  const ofKey = statusOf(control, key);
  control.$valid = overall;
  control.$invalid = overall === undefined ? undefined : !overall;
  show(control, 'ng-pending', overall === undefined);
  showStatus(control, '', overall);
  showStatus(control, key, ofKey);
  control.$$parentForm.$setValidity(key, ofKey, control);
}

const classPairs = new Map<string, [valid: string, invalid: string]>();

function classPairOf(key: string): [string, string] {
  const suffix = key ? `-${camelToKebab(key)}` : '';
  return [`ng-valid${suffix}`, `ng-invalid${suffix}`];
}

function showStatus(control: Control, key: string, status: Status): void {
  // Keys may come from data.
  if (classPairs.size > 1000) classPairs.clear();
  const pair = cached(classPairs, key, classPairOf);
  show(control, pair[0], status === true);
  show(control, pair[1], status === false);
}

function show(control: Control, name: string, isOn: boolean): void {
  const { shown } = control.$$record;
  if (isOn === Boolean(shown[name])) return;
  shown[name] = isOn;
  switchClass(control, name, isOn);
}
