// Finds the page's apps: those that are running, by their elements, and later ones as they start.
import type { auto } from 'angular';
import type { Hooks, Internals } from '../../../hooks.ts';
import type { Scope } from '../types.ts';
import { dataOf, elementsUnder } from './nodes.ts';
import { followScopes, recoverScopes, type ScopeReporter } from './scopes.ts';

type Injector = auto.IInjectorService;

export interface App {
  injector: Injector;
  root: Scope;
  hooks: Hooks;
  internals: Internals;
}

let apps: App[] = [];
let onArrival: ((app: App) => void) | undefined;

export const runningApps = (): App[] => (apps = apps.filter(({ root }) => !root.$$destroyed));

export const appOf = (scope: Scope): App | undefined => apps.find(({ root }) => root === scope.$root);

export function onNewApp(listener: (app: App) => void): void {
  onArrival = listener;
}

function adopt(injector: Injector, root: Scope): void {
  const app: App = { injector, root, hooks: injector.get('$$hooks'), internals: injector.get('$$internals') };
  runningApps().push(app);
  onArrival?.(app);
}

/** Decorators, unlike a run block, start no service before the app asks for it. */
export function followNewApps(): void {
  angular.module('ng').config([
    '$provide',
    (provide: auto.IProvideService) => {
      provide.decorator('$rootScope', [
        '$delegate',
        '$injector',
        (root: Scope, injector: Injector) => (adopt(injector, root), root),
      ]);
      provide.decorator('$compile', ['$delegate', (compile: ScopeReporter) => (followScopes(compile), compile)]);
    },
  ]);
}

/** Catches up with the apps that started before the inspector was loaded. */
export function surveyPage(): void {
  const elements = elementsUnder(document);
  const shadowRoots = elements.flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const node of [document, ...shadowRoots, ...elements.filter((element) => dataOf(element).$injector)]) {
    const injector = angular.element(node as Element).injector() as Injector | undefined;
    // A page may also hold an app that runs on a copy of AngularJS.
    if (!injector?.has('$$internals') || apps.some((app) => app.injector === injector)) continue;
    adopt(injector, injector.get<Scope>('$rootScope'));
    followScopes(injector.get<ScopeReporter>('$compile'));
  }
  for (const { injector, root } of runningApps()) recoverScopes(injector.get<ArrayLike<Node>>('$rootElement')[0], root);
}
