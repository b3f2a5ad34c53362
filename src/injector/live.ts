// Live modules: what is registered on a loaded module after start-up takes effect at once. A script may put a block
// before the service that it needs, as it can at start-up, so such a block waits for the rest of that script.
import { codedError } from '../util/errors.ts';
import { attempt } from '../util/functions.ts';
import { isArray, isError, isFunction } from '../util/kinds.ts';
import type { ExceptionHandler, Task } from '../util/types.ts';
import { ModuleLoader } from './loader.ts';
import { listenersOf } from './module.ts';
import { PROVIDER, type Catalogue } from './provide.ts';
import type { Registration } from './registration.ts';
import type { Injectable, Injector, Module, Provider } from './types.ts';

type Addition = Registration | { runBlock: Injectable };

/** The order of a start-up: what is not a block, then config blocks and decorators, then run blocks. */
const stageOf = (addition: Addition): number =>
  'runBlock' in addition ? 2 : Number(['invoke', 'decorator'].includes(addition[1]));

const isInjectable = (value: unknown): value is Injectable => isFunction(value) || isArray(value);

const isUnknownName = (error: unknown): boolean => isError(error) && error.message.startsWith('[$injector:unpr]');

export class LiveModules {
  private readonly catalogue: Catalogue;
  private readonly loader: ModuleLoader;
  private readonly injector: Injector;
  private readonly followed = new Set<Module>();
  /** What lacks something, and the blocks that came after it. */
  private readonly waiting: Addition[] = [];

  constructor(catalogue: Catalogue, loader: ModuleLoader, injector: Injector) {
    this.catalogue = catalogue;
    this.loader = loader;
    this.injector = injector;
    // Modules outlive the app, and must not keep it from being collected.
    injector.get<{ $on(event: string, listener: Task): void }>('$rootScope').$on('$destroy', () => {
      this.waiting.length = 0;
      this.followed.forEach((module) => listenersOf(module).delete(this.receive));
    });
  }

  /** Follows each loaded module, and catches up on what config blocks have added to it. */
  follow(): void {
    for (const module of Object.values(this.injector.modules)) {
      this.followed.add(module);
      listenersOf(module).add(this.receive);
      for (const row of [...module._invokeQueue, ...module._configBlocks])
        if (!this.loader.hasRegistered(row) && !this.waiting.includes(row)) this.receive(row);
    }
  }

  private readonly receive = (addition: Addition): void => {
    const { waiting } = this;
    const mustQueue = waiting.length > 0 && stageOf(addition) > 0;
    if (!mustQueue && this.isReady(addition)) return this.apply(addition);
    if (waiting.push(addition) === 1) queueMicrotask(() => this.applyWaiting());
  };

  private applyWaiting(): void {
    const additions = this.waiting.splice(0).sort((one, other) => stageOf(one) - stageOf(other));
    const onError = this.injector.get<ExceptionHandler>('$exceptionHandler');
    for (const addition of additions) attempt(() => this.apply(addition), onError);
    this.injector.get<{ $evalAsync(): void }>('$rootScope').$evalAsync();
  }

  private isReady(addition: Addition): boolean {
    const { providers, services } = this.catalogue;
    try {
      if ('runBlock' in addition) services.argumentsFor({ target: addition.runBlock });
      else if (addition[1] === 'invoke') providers.argumentsFor({ target: addition[2][0] as Injectable });
      else if (addition[1] === 'decorator') providers.get(addition[2][0] + PROVIDER);
      else if (addition[1] === 'provider' && isInjectable(addition[2][1]))
        providers.argumentsFor({ target: addition[2][1] });
      return true;
    } catch (error) {
      if (isUnknownName(error)) return false;
      throw error;
    }
  }

  private apply(addition: Addition): void {
    if ('runBlock' in addition) return this.injector.invoke(addition.runBlock);
    const { catalogue } = this;
    const outer = catalogue.onInUse;
    // Asked by `$provide` itself, since a config block does not say what it will register.
    catalogue.onInUse = this.changeInUse;
    try {
      this.loader.register(addition);
    } finally {
      catalogue.onInUse = outer;
    }
  }

  private readonly changeInUse = (name: string, decorate?: Injectable): void => {
    const { providers, services } = this.catalogue;
    const provider = providers.values.get(name + PROVIDER) as Provider | undefined;
    if (!decorate || !provider?.$$onLateDecorator) {
      throw codedError(
        '$injector:inuse',
        `'${name}' is already in use, so it cannot be replaced`,
        DEV &&
          'Whatever has injected it would keep the old one. Register it before its first use, or under another name.',
      );
    }
    provider.$$onLateDecorator();
    services.values.set(name, this.injector.invoke(decorate, null, { $delegate: services.get(name) }));
  };
}
