import { addModules, inject } from './inject.ts';
import { beginTest, cleanUp, currentTest, endTest, setCurrentTest, sharingHooks } from './lifecycle.ts';
import type { TestContext } from './lifecycle.ts';

type Hook = (callback: () => void) => unknown;

export interface RunnerHooks {
  beforeEach: Hook;
  afterEach: Hook;
  /** Only `module.sharedInjector()` needs these two. */
  beforeAll?: Hook;
  afterAll?: Hook;
}

/** Gives all the tests of the enclosing `describe` one injector. */
function sharedInjector(): void {
  const { $$beforeAllHook: beforeAll, $$afterAllHook: afterAll } = mockModule;
  if (!beforeAll || !afterAll) {
    throw new Error('sharedInjector() needs beforeAll and afterAll. Pass them to angular.mock.install().');
  }
  const { begin, end } = sharingHooks();
  beforeAll(begin);
  afterAll(end);
}

/** Adapters for other runners drive a test's life through the `$$` members. */
export const mockModule = Object.assign(addModules, {
  sharedInjector,
  $$beforeEach: beginTest,
  $$afterEach: endTest,
  $$cleanup: cleanUp,
  $$beforeAllHook: undefined as Hook | undefined,
  $$afterAllHook: undefined as Hook | undefined,
  $$currentSpec: (context?: TestContext | null) => (context === undefined ? currentTest() : setCurrentTest(context)),
});

/** Under Node with jsdom these are two objects. */
const globalObjects = (): object[] => [window, globalThis];

/** Ties `module` and `inject` to a runner's tests, and makes both global. */
export function install({ beforeEach, afterEach, beforeAll, afterAll }: RunnerHooks): void {
  beforeEach(beginTest);
  afterEach(endTest);
  mockModule.$$beforeAllHook = beforeAll;
  mockModule.$$afterAllHook = afterAll;
  for (const global of globalObjects()) Object.assign(global, { module: mockModule, inject });
}

function findGlobal(...names: string[]): Hook | undefined {
  return globalObjects()
    .flatMap((global) => names.map((name) => Reflect.get(global, name)))
    .find((value) => typeof value === 'function');
}

/** The hooks of Jasmine, Mocha, Jest or Vitest. An ordinary page, where ngMockE2E runs, has none. */
export function findGlobalHooks(): RunnerHooks | undefined {
  // Any page might have a `setup`. Beside a `suiteSetup`, it is Mocha's TDD interface.
  const isTdd = !findGlobal('beforeEach') && findGlobal('suiteSetup');
  const beforeEach = findGlobal(isTdd ? 'setup' : 'beforeEach');
  const afterEach = findGlobal(isTdd ? 'teardown' : 'afterEach');
  const beforeAll = findGlobal('beforeAll', 'before', 'suiteSetup');
  const afterAll = findGlobal('afterAll', 'after', 'suiteTeardown');
  return beforeEach && afterEach && { beforeEach, afterEach, beforeAll, afterAll };
}
