import type { DirectiveRegistry } from '../compiler/registry.ts';
import type { Compile } from '../compiler/types.ts';
import { startTagOf } from '../dom/html.ts';
import { wrap } from '../dom/library.ts';
import { data } from '../dom/store.ts';
import { shadowRootOf } from '../dom/tree.ts';
import type { Elements } from '../dom/types.ts';
import { createInjector } from '../injector/injector.ts';
import type { Injector, ModuleReference, Provide } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { codedError } from '../util/errors.ts';
import type { Dictionary } from '../util/types.ts';
import { addStylesTo } from './styles.ts';

export interface BootstrapOptions {
  strictDi?: boolean;
  debugInfoEnabled?: boolean;
  liveModules?: boolean;
}

// Test runners and developer tools signal through the window's name, which survives a reload.
const DEFER_FLAG = 'NG_DEFER_BOOTSTRAP!';
const DEBUG_FLAG = 'NG_ENABLE_DEBUG_INFO!';

function takeFlag(flag: string): boolean {
  const isSet = window.name?.startsWith(flag);
  if (isSet) window.name = window.name.slice(flag.length);
  return isSet;
}

export function reloadWithDebugInfo(): void {
  window.name = DEBUG_FLAG + window.name;
  window.location.reload();
}

function start(element: Elements, modules: ModuleReference[], options: BootstrapOptions): Injector {
  const shadowRoot = shadowRootOf(element[0]);
  // A shadow root is a page of its own, even when its host is part of an app.
  if (element.injector() !== (shadowRoot && wrap(shadowRoot.host).injector())) {
    throw codedError(
      'ng:btstrpd',
      `An app is already running in ${startTagOf(element) || 'the document'}`,
      DEV && 'Use ng-app or angular.bootstrap, not both, and do not nest one app in another.',
    );
  }
  const setRoot = ['$provide', (provide: Provide) => void provide.value('$rootElement', element)];
  const applyOptions = (compiler: { debugInfoEnabled(on: boolean): void; $$registry: DirectiveRegistry }): void => {
    if (options.debugInfoEnabled) compiler.debugInfoEnabled(true);
    compiler.$$registry.isLive = Boolean(options.liveModules);
  };
  const all = ['ng', setRoot, ...modules, ['$compileProvider', applyOptions]];
  const injector = createInjector(all, options.strictDi, Boolean(options.liveModules));
  if (shadowRoot) addStylesTo(shadowRoot);

  // The root element is injected too, because a module may have replaced it.
  injector.invoke([
    '$rootScope',
    '$rootElement',
    '$compile',
    '$injector',
    (scope: Scope, root: Elements, compile: Compile, current: Injector) =>
      scope.$apply(() => {
        if (shadowRoot && shadowRoot === (root[0] as Node)) data(shadowRoot, '$injector', current);
        else root.data('$injector', current);
        compile(root)(scope);
      }),
  ]);
  return injector;
}

/** `angular.bootstrap`. `angular` is where a deferred start is announced. */
export function bootstrap(
  angular: Dictionary,
  target: unknown,
  modules?: ModuleReference[] | null,
  given?: BootstrapOptions,
): Injector | undefined {
  const options = takeFlag(DEBUG_FLAG) ? { ...given, debugInfoEnabled: true } : { ...given };
  const resume = (extra?: ModuleReference[]): Injector =>
    start(wrap(target), [...(modules ?? []), ...(extra ?? [])], options);
  if (!takeFlag(DEFER_FLAG)) return resume();
  angular.resumeBootstrap = resume;
  (angular.resumeDeferredBootstrap as (() => void) | undefined)?.();
  return undefined;
}

export function getTestability(target: unknown): unknown {
  const injector = wrap(target).injector() as Injector | undefined;
  if (injector) return injector.get('$$testability');
  throw codedError('ng:test', 'No app is running in that element', DEV && "Pass the app's root element.");
}
