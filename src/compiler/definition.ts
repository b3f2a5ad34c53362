// Defaults and checks for a directive's definition, whether it was registered or a decorator supplied it.
import { codedError, describe } from '../util/errors.ts';
import { isArray, isFunction, isObject, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { Binding, Bindings, Directive, Links } from './types.ts';

/** The `compile` functions that were made only to return a `link`, with that link. */
const madeFor = new WeakMap<object, Links>();
/** Those that came with no `link`. If one turns up later, a decorator means it to replace theirs. */
const loneCompiles = new WeakSet<object>();

export function completeDefinition(source: unknown, name: string, index: number): Directive {
  const definition: Directive = isFunction(source) ? { compile: () => source as Links } : (source as Directive);
  const { compile, link, restrict } = definition;
  if (parsed.has(definition.$$bindings!)) definition.$$bindings = undefined;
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

/** The results that are the core's own, and so may be worked out anew. */
const parsed = new WeakSet<object>();

/** Libraries read these two properties, and some decorators write them. */
export function bindingsOf(definition: Directive): Bindings {
  if (!definition.$$bindings) {
    parsed.add((definition.$$bindings = parseBindings(definition)));
    if (definition.$$bindings.isolateScope) definition.$$isolateBindings = definition.$$bindings.isolateScope;
  }
  return definition.$$bindings;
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
