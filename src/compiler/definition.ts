// Defaults and checks for a directive's definition, whether it was registered or a decorator supplied it.
import { wrap } from '../dom/library.ts';
import type { SharedHandler } from '../dom/store.ts';
import type { Handler } from '../dom/types.ts';
import type { Scope } from '../scope/scope.ts';
import { codedError, describe } from '../util/errors.ts';
import { isArray, isFunction, isObject, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { BareLink, Directive, Link, Links } from './types.ts';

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

/** The `compile` functions that were made only to return a `link`, with that link. */
const madeFor = new WeakMap<object, Links>();
/** Those that came with no `link`. If one turns up later, a decorator means it to replace theirs. */
const loneCompiles = new WeakSet<object>();

export function completeDefinition(source: unknown, name: string, index: number): Directive {
  const definition: Directive = isFunction(source) ? { compile: () => source as Links } : (source as Directive);
  const { compile, link, restrict } = definition;
  parsed.delete(definition);
  if (compile && !link) loneCompiles.add(compile);
  else if (link && (!compile || loneCompiles.has(compile) || (madeFor.get(compile) ?? link) !== link)) {
    // The `compile` that was there may prepare the template, so it still runs.
    definition.compile = (...args) => (compile?.apply(definition, args), link);
    madeFor.set(definition.compile, link);
  }
  definition.priority ||= 0;
  definition.index ??= index;
  definition.name ||= name;
  definition.require ||= definition.controller && definition.name;
  // A decorator empties `restrict` to turn a directive off.
  definition.restrict ??= 'EA';
  if (restrict && !(isString(restrict) && /[EACM]/.test(restrict))) {
    throw codedError(
      '$compile:badrestrict',
      `'${name}' has the restrict ${describe(restrict)}`,
      DEV && 'Use one or more of E, A, C and M.',
    );
  }
  if (isObject(definition.require) && !isArray(definition.require)) {
    const required = definition.require as Dictionary<string>;
    for (const [key, value] of Object.entries(required)) if (/^[\^?]*$/.test(value)) required[key] = value + key;
  }
  return definition;
}

const parsed = new WeakMap<Directive, Bindings>();

export function bindingsOf(definition: Directive): Bindings {
  let bindings = parsed.get(definition);
  if (!bindings) parsed.set(definition, (bindings = parseBindings(definition)));
  return bindings;
}

function parseBindings({ name, scope, bindToController, controller }: Directive): Bindings {
  const parse = (declared: unknown): Dictionary<Binding> =>
    Object.fromEntries(
      Object.entries(declared as Dictionary<string>).map(([key, text]) => [key, parseBinding(key, text, name!)]),
    );

  const bindings: Bindings = {};
  if (isObject(scope)) bindings.isolateScope = bindToController === true ? {} : parse(scope);
  if (isObject(bindToController)) bindings.bindToController = parse(bindToController);
  else if (isObject(scope) && bindToController === true) bindings.bindToController = parse(scope);
  if (bindings.bindToController && !controller) {
    throw codedError(
      '$compile:noctrl',
      `'${name}' binds to a controller, but has none`,
      DEV && 'Add a controller, or drop bindToController.',
    );
  }
  return bindings;
}

function parseBinding(key: string, text: string, directive: string): Binding {
  const [, kind, optional, attrName] = (isString(text) && /^([@&]|[=<]\*?)(\??)\s*([\w$]*)$/.exec(text.trim())) || [];
  if (!kind) {
    throw codedError(
      '$compile:iscp',
      `'${directive}' has the binding ${key}: ${describe(text)}`,
      DEV && "Write <, =, @ or &, then ? if it is optional, then the attribute's name in camel case if that differs.",
    );
  }
  return {
    mode: kind[0] as Binding['mode'],
    collection: kind[1] === '*',
    optional: Boolean(optional),
    attrName: attrName || key,
  };
}

const lightLinks = new WeakSet<object>();
const bareLinks = new WeakSet<object>();
const sharedHandlers = new WeakMap<object, SharedHandler>();

/**
 * Marks a built-in link function that only reads `attrs`. Where all of an element's links are such, its clones share
 * the template's attributes. A decorator's function has no such mark, so it always gets a copy of its own.
 */
export function light<Fn extends object>(link: Fn): Fn {
  lightLinks.add(link);
  return link;
}

/** Marks a light link that needs no more than these arguments, and takes a node with no jqLite list around it. */
export function bare(link: BareLink): Link {
  bareLinks.add(link);
  return light(link);
}

/** A light link that does nothing but add one handler. On a clone, the compiler may add the handler itself. */
export function listening(type: string, bind: (scope: Scope) => Handler): Link {
  const link = bare((scope, target) => wrap(target).on(type, bind(scope)));
  // Cleaning an element looks for this one among the bound handlers only.
  if (type !== '$destroy') sharedHandlers.set(link, { type, bind });
  return link;
}

export const sharedHandlerOf = (link: object): SharedHandler | undefined => sharedHandlers.get(link);
export const isLight = (link: object): boolean => lightLinks.has(link);
export const isBare = (link: object): boolean => bareLinks.has(link);
