// A binding's mode is a row of data: how it reads its attribute, how it keeps up, and whether `$onChanges` hears of it.
import type { Expression } from '../expression/expression.ts';
import type { Scope } from '../scope/types.ts';
import { hasOwn } from '../util/collections.ts';
import { equals } from '../util/equals.ts';
import { codedError } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isBoolean, isSame, isString } from '../util/kinds.ts';
import type { Dictionary, Task } from '../util/types.ts';
import { interpolationOf, observersOf, type Attributes } from './attributes.ts';
import { SimpleChange, type Changes } from './changes.ts';
import { Defaults } from './defaults.ts';
import type { Environment } from './environment.ts';
import type { Binding, Directive } from './types.ts';

/** Where a directive's bindings are made. */
interface Site {
  /** The controller, or the isolated scope. */
  target: Dictionary;
  /** Where the attributes are evaluated. */
  scope: Scope;
  attrs: Attributes;
  definition: Directive;
  env: Environment;
  defaults?: Defaults;
}

/** One binding of one element. */
interface Wire extends Pick<Binding, 'attrName' | 'collection'> {
  site: Site;
  key: string;
}

interface Mode {
  /** Whether an optional binding with this attribute is left unbound. `text` is undefined where there is none. */
  skips(text: string | undefined): boolean;
  /** The first value, or `NOTHING` to keep what the target has. */
  read(wire: Wire): unknown;
  /** Keeps the target up to date from then on. */
  follow?(wire: Wire, first: unknown): Task;
  reports?: boolean;
}

const NOTHING = {};

const expressionOf = ({ site, attrName }: Wire): Expression => site.env.parse(site.attrs[attrName]);
const evaluate = (wire: Wire): unknown => expressionOf(wire)(wire.site.scope);
const isBlank = (text: string | undefined): boolean => !text;

const MODES: Record<Binding['mode'], Mode> = {
  '@': { skips: () => false, read: interpolate, follow: followAttribute, reports: true },
  '<': { skips: isBlank, read: evaluate, follow: followExpression, reports: true },
  '=': { skips: isBlank, read: evaluate, follow: followBothWays },
  '&': { skips: (text) => text === undefined, read: callbackOf },
};

export interface BoundInputs {
  firstChanges: Changes;
  stop?: Task;
}

export function bindInputs(bindings: Dictionary<Binding>, site: Site): BoundInputs {
  const { target, attrs } = site;
  const firstChanges: Changes = {};
  const stops: Task[] = [];
  for (const key of Object.keys(bindings)) {
    const { mode: sign, attrName, optional, collection } = bindings[key];
    const mode = MODES[sign];
    const isGiven = hasOwn(attrs, attrName);
    if (optional && mode.skips(isGiven ? attrs[attrName] : undefined)) continue;
    const wire: Wire = { site, key, attrName, collection };
    // A default stands in for the attribute, so nothing is missing.
    const isDefaulted = !isGiven && site.defaults?.has(key);
    if (isDefaulted && !mode.follow) continue;
    if (!isGiven && !optional) leaveEmpty(wire, sign, isDefaulted);

    const first = mode.read(wire);
    const value = orDefault(wire, first === NOTHING ? target[key] : first);
    if (first !== NOTHING) target[key] = value;
    if (mode.reports) firstChanges[key] = new SimpleChange(value);
    if (mode.follow) stops.push(mode.follow(wire, first));
  }
  return { firstChanges, stop: stops.length ? () => stops.forEach((stop) => stop()) : undefined };
}

/** A required binding has no attribute. */
function leaveEmpty(
  { site: { attrs, target, definition, env }, key, attrName }: Wire,
  sign: Binding['mode'],
  isDefaulted?: boolean,
): void {
  if (env.settings.strictComponentBindingsEnabled && !isDefaulted) {
    throw codedError(
      '$compile:missingattr',
      `'${definition.name}' requires the attribute '${attrName}'`,
      DEV && `Add it, or make the binding optional: '${sign}?'.`,
    );
  }
  target[key] = undefined;
  // This also hides what `attrs` inherits under a name such as `valueOf`.
  if (sign !== '&') (attrs as Dictionary)[attrName] = undefined;
}

const orDefault = ({ site: { defaults }, key }: Wire, value: unknown): unknown =>
  defaults ? defaults.or(key, value) : value;

function hand(wire: Wire, given: unknown, previous: unknown): void {
  const { target, env } = wire.site;
  const value = orDefault(wire, given);
  env.changes.record(target, wire.key, value, previous);
  target[wire.key] = value;
}

function interpolate({ site: { attrs, scope, env, defaults }, key, attrName }: Wire): unknown {
  const text: unknown = attrs[attrName];
  // A boolean attribute, such as `disabled`, is `true` in `attrs`.
  if (!isString(text)) return isBoolean(text) ? text : NOTHING;
  // `ng-attr-*` leaves the attribute out while a part is undefined, which is when the default applies.
  const waitsForAll = defaults?.has(key) && attrs.$$element.attr(attrs.$attr[attrName] ?? attrName) === undefined;
  return (waitsForAll ? env.interpolate(text, false, null, true) : interpolationOf(text, attrs, env.interpolate))(
    scope,
  );
}

function callbackOf(wire: Wire): unknown {
  const { attrs, scope } = wire.site;
  const expression: Expression = hasOwn(attrs, wire.attrName) ? expressionOf(wire) : noop;
  return (locals?: unknown): unknown => expression(scope, locals);
}

function followAttribute(wire: Wire): Task {
  const { site, key, attrName } = wire;
  const stop = site.attrs.$observe(attrName, (value: unknown) => {
    if (isString(value) || isBoolean(value) || (value == null && site.defaults?.has(key)))
      hand(wire, value, site.target[key]);
  });
  observersOf(site.attrs, attrName).$$scope = site.scope;
  return stop;
}

function followExpression(wire: Wire, first: unknown): Task {
  const { scope, env, attrs } = wire.site;
  const expression = expressionOf(wire);
  const onChange = (value: unknown, previous: unknown): void => {
    if (value !== previous) return hand(wire, value, orDefault(wire, previous));
    // The watcher's first call, by when the controller may have put a value of its own in place of `first`.
    const isNews = value !== first && !(expression.literal && equals(value, first));
    if (isNews) hand(wire, value, orDefault(wire, first));
  };
  if (wire.collection) return scope.$watchCollection(expression, onChange);
  return expression.literal && env.hooks.watchesDeeply?.(attrs[wire.attrName])
    ? scope.$watch(expression, onChange, true)
    : scope.$watch(expression, onChange);
}

/** Whichever side has moved from the value that they last agreed on wins. If both have, the parent does. */
function followBothWays(wire: Wire, first: unknown): Task {
  const { site, key, attrName } = wire;
  const { target, scope, attrs, env } = site;
  const expression = expressionOf(wire);
  const matches = expression.literal ? equals : isSame;
  let agreed = first;
  /** What the target shows for `agreed`: a default is the target's alone. */
  let shown = target[key];

  function reconcile(outer: unknown): unknown {
    const inner = target[key];
    if (matches(outer, inner)) return (shown = agreed = outer);
    if (!matches(outer, agreed)) return (target[key] = shown = agreed = outer);
    if (shown !== agreed && isSame(inner, shown)) return agreed;
    if (expression.assign) return (expression.assign(scope, inner), (shown = agreed = inner));
    target[key] = shown = orDefault(wire, (agreed = outer));
    throw codedError(
      '$compile:nonassign',
      `'${site.definition.name}' cannot write its binding '${attrName}' back to '${attrs[attrName]}'`,
      DEV && "Bind a property, or make the binding one-way ('<') or optional ('=?').",
    );
  }
  reconcile.$stateful = true;

  return wire.collection
    ? scope.$watchCollection(attrs[attrName], reconcile)
    : scope.$watch(env.parse(attrs[attrName], reconcile), null, expression.literal);
}
