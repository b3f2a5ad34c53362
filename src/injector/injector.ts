// `angular.injector`: two resolvers, the public face of each, and the modules that fill them.
import { createDictionary } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { annotate } from './annotate.ts';
import { adviceOnProvider } from './diagnostics.ts';
import { LiveModules } from './live.ts';
import { ModuleLoader } from './loader.ts';
import { createProvide, PROVIDER, type Catalogue } from './provide.ts';
import { Resolver, trailText } from './resolver.ts';
import type { Injectable, Injector, Module, ModuleReference, Provider } from './types.ts';

function faceOf(resolver: Resolver, modules: Dictionary<Module>): Injector {
  return {
    invoke<Result>(target: Injectable, self?: unknown, locals?: object | string | null, label?: string): Result {
      // The name may stand in the place of the locals.
      const recipe = isString(locals) ? { target, self, label: locals } : { target, self, locals, label };
      return resolver.follow(recipe) as Result;
    },
    instantiate: <Result>(target: Injectable, locals?: object | null, label?: string) =>
      resolver.follow({ target, constructs: true, locals, label }) as Result,
    get: <Service>(name: string, asker?: string) => resolver.get(String(name), asker) as Service,
    annotate: createInjector.$$annotate,
    has: (name) => resolver.has(name),
    modules,
  };
}

export function createInjector(references?: ModuleReference[], strict?: unknown, isLive?: boolean): Injector {
  const strictDi = strict === true;
  const modules = createDictionary<Module>();
  const trail: string[] = [];
  const common = {
    knows: (name: string): boolean => providers.values.has(name + PROVIDER),
    // Looked up each time, because ngMock replaces it.
    annotate: (target: Injectable, label?: string): string[] => createInjector.$$annotate(target, strictDi, label),
  };

  function refuse(name: string): never {
    throw codedError(
      '$injector:unpr',
      `Unknown provider: ${trailText(trail)}`,
      DEV && adviceOnProvider(name, trail, providers.values, modules),
    );
  }

  function provide(name: string): unknown {
    const self = providers.get(name + PROVIDER) as Provider;
    const service = catalogue.build({ target: self.$get, self, label: name });
    self.$$afterDecorators?.(service);
    return service;
  }

  const providers: Resolver = new Resolver({ ...common, make: refuse }, trail);
  const services = new Resolver({ ...common, make: provide }, trail);
  const plain = faceOf(services, modules);
  let injector = plain;
  const catalogue: Catalogue = {
    providers,
    services,
    build: ({ target, constructs, self, locals, label }) =>
      constructs ? injector.instantiate(target, locals, label) : injector.invoke(target, self, locals, label),
  };

  const configInjector = faceOf(providers, modules);
  providers.values.set('$provide', createProvide(catalogue));
  providers.values.set('$injector', configInjector);
  providers.values.set(`$injector${PROVIDER}`, { $get: [() => plain] });

  const loader = new ModuleLoader(configInjector);
  const runBlocks = loader.load(references);
  injector = plain.get('$injector');
  const live = isLive ? new LiveModules(catalogue, loader, injector) : undefined;

  function run(blocks: Injectable[]): void {
    live?.follow();
    for (const block of blocks) if (block) injector.invoke(block);
  }

  injector.strictDi = strictDi;
  injector.loadNewModules = (more) => run(loader.load(more));
  run(runBlocks);
  return injector;
}

createInjector.$$annotate = annotate;
