// The binding syntax from before 1.0. What has no modern form is worked out just before the controller is made.
import type { IAttributes, IInterpolateService, IParseService, IScope } from 'angular';
import { isKind, KINDS, type Kind } from './binding-kinds.ts';
import { legacyError } from '../errors.ts';
import type { Feature } from '../setup.ts';
import type { ControllerService, Locals, OldDirective } from '../types.ts';

type NamedBinding = [name: string, kind: Kind];

interface Translation {
  definition: OldDirective;
  controller: unknown;
  onScope: NamedBinding[];
  injected: NamedBinding[];
}

const MODERN: Partial<Record<Kind, string>> = { bind: '@', expression: '&' };

/** Keyed by the function that stands in for a translated directive's controller. */
const translations = new WeakMap<object, Translation>();

const entriesOf = (value: unknown): [string, unknown][] =>
  angular.isObject(value) && !Array.isArray(value) ? Object.entries(value) : [];

function injectedInto({ name: directive, inject }: OldDirective): NamedBinding[] {
  return entriesOf(inject).map(([name, kind]) => {
    if (isKind(kind)) return [name, kind];
    throw legacyError(
      'inject',
      DEV ? "'{0}' injects {1} as '{2}'. Choose from: {3}." : '{0} {1} {2}: {3}',
      directive,
      name,
      kind,
      Object.keys(KINDS).join(', '),
    );
  });
}

function translate(definition: OldDirective, relied: () => void): void {
  // Several apps may share one definition.
  if (translations.has(definition.controller as object)) return relied();
  const injected = injectedInto(definition);
  const onScope: NamedBinding[] = [];
  // The names never went with `bindToController: true`, and the compiler refuses them there.
  const declared = definition.bindToController === true ? [] : entriesOf(definition.scope);
  if (declared.some(([, kind]) => isKind(kind))) {
    relied();
    const scope: Record<string, string> = (definition.scope = {});
    for (const [name, kind] of declared) {
      if (!isKind(kind)) scope[name] = kind as string;
      else if (MODERN[kind]) scope[name] = MODERN[kind];
      else onScope.push([name, kind]);
    }
  }
  if (!onScope.length && !injected.length) return;
  relied();
  const standIn = function (): void {};
  translations.set(standIn, { definition, controller: definition.controller ?? function () {}, onScope, injected });
  definition.controller = standIn;
}

function supplyBindings(
  instantiate: ControllerService,
  parse: IParseService,
  interpolate: IInterpolateService,
): ControllerService {
  return (source, locals, later, alias) => {
    const translation = translations.get(source as object);
    if (!translation) return instantiate(source, locals, later, alias);
    const { definition, controller, onScope, injected } = translation;
    const { $scope: own, $attrs: attrs } = (locals ?? {}) as { $scope: IScope; $attrs?: IAttributes };
    // A unit test has no element, and passes the locals itself.
    if (!attrs) return instantiate(controller, locals, later, alias);

    const scope = definition.scope ? own.$parent : own;
    const valuesOf = (bindings: NamedBinding[]): Locals =>
      Object.fromEntries(
        bindings.map(([name, kind]) => {
          const text = Object.hasOwn(attrs, name) ? attrs[name] : undefined;
          return [name, KINDS[kind]({ name, text, scope, parse, interpolate })];
        }),
      );
    Object.assign(own, valuesOf(onScope));
    const named = controller === '@' ? attrs[definition.name!] : controller;
    return instantiate(named, { ...valuesOf(injected), ...locals }, later, alias);
  };
}

export const namedBindings: Feature = {
  advice: DEV && "A directive has bindings from before 1.0. Write them with '@', '<', '=' and '&'.",
  install({ hooks, decorate, isOn, relied }) {
    hooks.definitionAdapters.push((definition) => isOn() && translate(definition, relied));
    decorate<ControllerService>('$controller', (instantiate, services) =>
      supplyBindings(instantiate, services.get('$parse'), services.get('$interpolate')),
    );
  },
};
