import { angular, type AnyFunction, type Injector, type Provide } from '../host.ts';
import { exemptFromStrictDi } from './annotations.ts';
import { currentTest, type TestContext } from './lifecycle.ts';

/** What `it` or a hook is given. It has no parameters, since a runner would take one for a `done` callback. */
type Deferred = (this: unknown) => void;

const NO_TEST =
  'module() and inject() work only while a test runs. A beforeAll needs module.sharedInjector(). Under Mocha and ' +
  'Jest, an afterEach must be inside a describe. If the runner has no global hooks, pass them to angular.mock.install().';

/** Lets an error from the injector, whose stack has no line of the test, point at the test. */
function addDeclaration(error: unknown, declaration: Error): void {
  const stack = (error as Partial<Error> | null | undefined)?.stack;
  if (typeof stack !== 'string') return;
  // Only V8 starts a stack with the message.
  const heading = declaration.stack?.includes(declaration.message) ? '' : `${declaration}\n`;
  Reflect.set(error as Error, 'stack', `${stack}\n${heading}${declaration.stack}`);
}

/** Inside a test, does the work. While suites are being declared, returns a function for the runner to call. */
function nowOrLater(work: (test: TestContext, self: unknown) => void): Deferred | undefined {
  const running = currentTest();
  if (running) return void work(running, running);

  const declaration = new Error('Declaration Location');
  return function () {
    try {
      const test = currentTest();
      if (!test) throw new Error(NO_TEST);
      work(test, this ?? test);
    } catch (error) {
      addDeclaration(error, declaration);
      throw error;
    }
  };
}

/** An object stands for a module that provides each of its properties as a value. */
function toModule(given: unknown): unknown {
  if (!angular.isObject(given) || Array.isArray(given)) return given;
  return ['$provide', (provide: Provide) => void angular.forEach(given, (value, name) => provide.value(name, value))];
}

function createInjector(test: TestContext): Injector {
  const keepProviders = ['$injector', (providers: Injector) => void (test.$providerInjector = providers)];
  const modules = ['ng', 'ngMock', keepProviders, ...(test.$modules ?? [])];
  if (test.$injectorStrict) modules.forEach(exemptFromStrictDi);
  try {
    return angular.injector(modules as string[], test.$injectorStrict);
  } catch (error) {
    test.$providerInjector = null;
    throw error;
  }
}

/** Adds modules, by name, as config functions or as objects of values, to the test's coming injector. */
export function addModules(...modules: unknown[]): Deferred | undefined {
  return nowOrLater((test) => {
    if (test.$injector) throw new Error('Injector already created. Put every module() before the first inject().');
    for (const module of modules.map(toModule)) {
      // A module that calls module() does so while the list is being loaded.
      if (test.$providerInjector) test.$providerInjector.invoke(module as AnyFunction);
      else (test.$modules ??= []).push(module);
    }
  });
}

/** Calls each function with services from the test's injector, which the first call creates. */
export function inject(...functions: unknown[]): Deferred | undefined {
  return nowOrLater((test, self) => {
    const injector = (test.$injector ??= createInjector(test));
    for (const injectable of functions.filter(Boolean)) {
      if (test.$injectorStrict) exemptFromStrictDi(injectable);
      injector.invoke(injectable as AnyFunction, self);
    }
  });
}

/** Makes the app's code, but not the test's own functions, need explicit annotations. */
inject.strictDi = (...args: [strict?: boolean]): Deferred | undefined =>
  nowOrLater((test) => {
    const strict = args.length ? Boolean(args[0]) : true;
    if (test.$injector && strict !== Boolean(test.$injectorStrict)) {
      throw new Error('Injector already created. Put inject.strictDi() before the first inject().');
    }
    test.$injectorStrict = strict;
  });
