// Keeps an isolated scope's or a controller's inputs in step with the element's attributes.
import type { Scope } from '../scope/scope.ts';
import { hasOwn } from '../util/collections.ts';
import { equals } from '../util/equals.ts';
import { codedError } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isBoolean, isSame, isString } from '../util/kinds.ts';
import type { Dictionary, Task } from '../util/types.ts';
import { interpolationOf, observersOf, type Attributes } from './attributes.ts';
import { SimpleChange, type Changes } from './changes.ts';
import type { Defaults } from './defaults.ts';
import type { Binding } from './definition.ts';
import type { Environment } from './environment.ts';
import type { Directive } from './types.ts';

interface Site {
  target: Dictionary;
  /** Where the attributes' expressions are evaluated. */
  scope: Scope;
  attrs: Attributes;
  definition: Directive;
  env: Environment;
  defaults?: Defaults;
}

export interface BoundInputs {
  firstChanges: Changes;
  stop?: Task;
}

type Binder = (key: string, binding: Binding, site: Site, firstChanges: Changes) => Task | void;

export function bindInputs(bindings: Dictionary<Binding>, site: Site): BoundInputs {
  const { attrs, definition, env, defaults } = site;
  const firstChanges: Changes = {};
  const stops: Task[] = [];
  for (const key in bindings) {
    const binding = bindings[key];
    const { mode, optional, attrName } = binding;
    const isWritten = hasOwn(attrs, attrName);
    if (!isWritten && !optional) {
      if (env.settings.strictComponentBindingsEnabled && !defaults?.has(key)) {
        throw codedError(
          '$compile:missingattr',
          `'${definition.name}' needs the attribute '${attrName}'`,
          DEV && `Add it, or make the binding optional: '${mode}?'.`,
        );
      }
      if (mode !== '&') attrs[attrName] = undefined!;
    }
    if (optional && mode !== '@' && !(isWritten && (attrs[attrName] || mode === '&'))) continue;
    const stop = BINDERS[mode](key, binding, site, firstChanges);
    if (stop) stops.push(stop);
  }
  return { firstChanges, stop: stops.length ? () => stops.forEach((stop) => stop()) : undefined };
}

const orDefault = ({ defaults }: Site, key: string, value: unknown): unknown =>
  defaults ? defaults.or(key, value) : value;

const bindText: Binder = (key, { attrName, optional }, site, firstChanges) => {
  const { target, scope, attrs, env } = site;
  const stop = attrs.$observe(attrName, (given: unknown) => {
    const value = orDefault(site, key, given);
    if (!isString(given) && !isBoolean(given) && value === given) return;
    env.changes.record(target, key, value, target[key]);
    target[key] = value;
  });
  observersOf(attrs, attrName).$$scope = scope;

  const text: unknown = hasOwn(attrs, attrName) ? attrs[attrName] : undefined;
  if (isString(text)) target[key] = interpolationOf(text, attrs, env.interpolate)(scope);
  else if (isBoolean(text) || !optional) target[key] = text;
  if (site.defaults?.has(key)) {
    // An `ng-attr-` attribute is not in the DOM yet, and will stay out of it if a part is undefined.
    const isAllOrNothing = isString(text) && attrs.$$element[0].hasAttribute?.(attrs.$attr[attrName]) === false;
    target[key] = orDefault(
      site,
      key,
      isAllOrNothing ? env.interpolate(text, false, undefined, true)!(scope) : target[key],
    );
  }
  firstChanges[key] = new SimpleChange(target[key]);
  return stop;
};

const bindOneWay: Binder = (key, { attrName, collection }, site, firstChanges) => {
  const { target, scope, attrs, env } = site;
  const read = env.parse(attrs[attrName]);
  const initial = read(scope);
  firstChanges[key] = new SimpleChange((target[key] = orDefault(site, key, initial)));

  function update(given: unknown, previous: unknown): void {
    if (given === previous) {
      // The watcher's first call is no change, unless something has moved since linking.
      if (isSame(given, initial) || (read.literal && equals(given, initial))) return;
      previous = initial;
    }
    const value = orDefault(site, key, given);
    env.changes.record(target, key, value, orDefault(site, key, previous));
    target[key] = value;
  }
  return collection ? scope.$watchCollection(read, update) : scope.$watch(read, update);
};

const bindTwoWay: Binder = (key, { attrName, collection }, site) => {
  const { target, scope, attrs, env, definition } = site;
  const source = attrs[attrName];
  const read = env.parse(source);
  const same = read.literal ? equals : isSame;
  let agreed = read(scope);
  // A default stands in for the parent's value, and is never written back to it.
  let standIn = (target[key] = orDefault(site, key, agreed));

  function reconcile(outer: unknown): unknown {
    const inner = target[key];
    if (same(outer, inner)) return (standIn = agreed = outer);
    if (!same(outer, agreed)) return (standIn = agreed = target[key] = outer);
    if (standIn !== agreed && inner === standIn) return agreed;
    if (read.assign) {
      read.assign(scope, inner);
      return (standIn = agreed = inner);
    }
    standIn = agreed = target[key] = read(scope);
    throw codedError(
      '$compile:nonassign',
      `'${definition.name}' changed '${key}', but cannot write it back to ${attrName}="${source}"`,
      DEV && "Bind a property there, or make the binding one-way ('<') or optional ('=?').",
    );
  }
  reconcile.$stateful = true;
  return collection
    ? scope.$watchCollection(source, reconcile)
    : scope.$watch(env.parse(source, reconcile), null, read.literal);
};

const bindCallback: Binder = (key, { attrName, optional }, { target, scope, attrs, env, defaults }) => {
  const run = hasOwn(attrs, attrName) ? env.parse(attrs[attrName]) : noop;
  if (run !== noop || !(optional || defaults?.has(key))) target[key] = (locals: unknown): unknown => run(scope, locals);
};

const BINDERS: Record<Binding['mode'], Binder> = { '@': bindText, '<': bindOneWay, '=': bindTwoWay, '&': bindCallback };
