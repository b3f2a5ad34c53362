import { createDictionary, hasOwn } from '../util/collections.ts';
import { codedError, describe } from '../util/errors.ts';
import { isArray, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { annotate, isClass, requiredCount, type Annotated } from './annotate.ts';
import { Container, createProvide } from './container.ts';
import { LiveModules } from './live.ts';
import { ModuleLoader } from './loader.ts';
import type { Injectable, Injector, Module, ModuleReference } from './types.ts';

/** `angular.injector`. */
export function createInjector(modules?: ModuleReference[], strict?: unknown, isLive?: boolean): Injector {
  const strictDi = strict === true;
  const loaded = createDictionary<Module>();
  const container = new Container(loaded);
  const has = (name: string): boolean => container.providers.has(`${name}Provider`) || container.services.has(name);

  const configInjector = injectorOver((name, caller) => container.getProvider(name, caller), {
    has: (name) => has(name) || container.providers.has(name),
    strictDi,
    modules: loaded,
  });
  const undecorated = injectorOver((name, caller) => container.getService(name, caller, injector), {
    has,
    strictDi,
    modules: loaded,
  });
  let injector = undecorated;

  container.providers
    .set('$injector', configInjector)
    .set('$injectorProvider', { $get: () => undecorated })
    .set(
      '$provide',
      createProvide(container, configInjector, () => injector),
    );

  const loader = new ModuleLoader(configInjector);
  const runBlocks = loader.load(modules);
  injector = undecorated.get<Injector>('$injector');
  injector.strictDi = strictDi;
  const live = isLive === true ? new LiveModules(container, loader, injector) : undefined;
  function run(blocks: Injectable[]): void {
    live?.follow();
    for (const block of blocks) injector.invoke(block);
  }
  injector.loadNewModules = (more) => run(loader.load(more));
  run(runBlocks);
  return injector;
}

/** Looked up at each use, because ngMock replaces it. */
createInjector.$$annotate = annotate;

const functionOf = (target: Injectable): Annotated => (isArray(target) ? target.at(-1) : target) as Annotated;

function injectorOver(
  get: (name: string, caller?: string) => unknown,
  { has, strictDi, modules }: Pick<Injector, 'has' | 'strictDi' | 'modules'>,
): Injector {
  function argumentsFor(target: Injectable, locals?: object | null, caller?: string): unknown[] {
    const names = createInjector.$$annotate(target, strictDi, caller);
    const values: unknown[] = [];
    for (const name of names) {
      if (!isString(name)) {
        throw codedError(
          '$injector:itkn',
          `A service name must be a string, not ${describe(name)}`,
          DEV && 'In an annotated array, only the last item is the function.',
        );
      }
      if (locals && hasOwn(locals, name)) values.push((locals as Dictionary)[name]);
      else values.push(values.length < requiredCount(names) || has(name) ? get(name, caller) : undefined);
    }
    return values;
  }

  return {
    get: get as Injector['get'],
    has,
    modules,
    annotate: createInjector.$$annotate,
    invoke(target, self, locals, name) {
      const values = isString(locals) ? argumentsFor(target, null, locals) : argumentsFor(target, locals, name);
      const action = functionOf(target);
      return (isClass(action) ? Reflect.construct(action, values) : action.apply(self, values)) as never;
    },
    instantiate: (target, locals, name) => Reflect.construct(functionOf(target), argumentsFor(target, locals, name)),
  };
}
