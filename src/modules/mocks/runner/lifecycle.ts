import type { IRootScopeService } from 'angular';
import { angular, type Injector } from '../host.ts';
import { originalRootElement } from '../root-element.ts';
import { forgetAnnotations, recordAnnotations } from './annotations.ts';

/** The runner's `this`. Existing suites read these fields there, and clear them to get a second injector. */
export interface TestContext {
  $modules?: unknown[] | null;
  $injector?: Injector | null;
  $providerInjector?: Injector | null;
  $injectorStrict?: boolean;
}

let current: TestContext | undefined;
/** The context of the suite whose tests share one injector. */
let sharing: TestContext | undefined;

export const currentTest = (): TestContext | undefined => current;

export function setCurrentTest(context: TestContext | null): void {
  current = context ?? undefined;
}

function release(injector: Injector): void {
  // A test may have replaced either service with anything.
  const roots = [originalRootElement(injector), injector.get<JQLite | null>('$rootElement')];
  const nodes = new Set(roots.map((root) => root?.[0]).filter(Boolean));
  (angular.element as unknown as { cleanData(nodes: unknown[]): void }).cleanData([...nodes]);
  injector.get<Partial<IRootScopeService> | null>('$rootScope')?.$destroy?.();
}

function resetJsonpCallbacks(): void {
  const { callbacks } = angular as unknown as { callbacks: Record<string, unknown> };
  for (const name of Object.keys(callbacks)) delete callbacks[name];
  callbacks.$$counter = 0;
}

function clear(context: TestContext): void {
  context.$modules = context.$injector = context.$providerInjector = null;
  context.$injectorStrict = false;
}

export function cleanUp(): void {
  const injector = current?.$injector;
  // First, so that a `$destroy` listener that throws cannot spoil the next test.
  if (current) clear(current);
  current = undefined;
  try {
    if (injector) release(injector);
  } finally {
    forgetAnnotations();
    resetJsonpCallbacks();
  }
}

/** Vitest gives its hooks no `this`. */
export function beginTest(this: TestContext | void): void {
  const context = this ?? {};
  if (sharing && current) {
    const { $modules, $injector, $providerInjector, $injectorStrict } = current;
    Object.assign(context, { $modules, $injector, $providerInjector, $injectorStrict });
  }
  current = context;
  recordAnnotations();
}

export function endTest(): void {
  if (!sharing) cleanUp();
}

/** The pair of hooks between which all tests have one injector. */
export function sharingHooks(): { begin(): void; end(): void } {
  let suite: TestContext | undefined;
  return {
    begin(this: TestContext | void) {
      if (sharing) throw new Error('An outer suite already called sharedInjector(). Remove one of the two calls.');
      suite = sharing = current = this ?? {};
      recordAnnotations();
    },
    end() {
      if (!suite) return;
      const finished = suite;
      suite = sharing = undefined;
      try {
        cleanUp();
      } finally {
        clear(finished);
      }
    },
  };
}
