import { isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

/** A call that a module saves until an injector loads it. ocLazyLoad reads these rows. */
export type Registration = [provider: string, method: string, args: unknown[]];

/** Each registering method of a module, with the provider and the method that do its work. */
export const RECIPES = {
  provider: ['$provide', 'provider'],
  factory: ['$provide', 'factory'],
  service: ['$provide', 'service'],
  value: ['$provide', 'value'],
  constant: ['$provide', 'constant'],
  decorator: ['$provide', 'decorator'],
  config: ['$injector', 'invoke'],
  animation: ['$animateProvider', 'register'],
  filter: ['$filterProvider', 'register'],
  controller: ['$controllerProvider', 'register'],
  directive: ['$compileProvider', 'directive'],
  component: ['$compileProvider', 'component'],
  lazyComponent: ['$compileProvider', 'lazyComponent'],
  replaceDirective: ['$compileProvider', 'replaceDirective'],
  disableDirective: ['$compileProvider', 'disableDirective'],
} as const;

export type RecipeName = keyof typeof RECIPES;

/** Controllers have names of their own, so they get a suffix that no service has. */
export const CONTROLLER = ' controller';

const SUFFIXES: Dictionary<string> = {
  $provide: '',
  $filterProvider: 'Filter',
  $compileProvider: 'Directive',
  $controllerProvider: CONTROLLER,
};

/** The services that a row registers or decorates, each with the value that it gives. */
export function servicesIn([provider, , [name, value]]: Registration): [string, unknown][] {
  if (!(provider in SUFFIXES)) return [];
  const entries = isObject(name) ? Object.entries(name) : [[name, value] as const];
  return entries.map(([key, each]) => [`${key}${SUFFIXES[provider]}`, each]);
}
