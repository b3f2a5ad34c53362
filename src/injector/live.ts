// Live modules: what is registered on a loaded module after start-up takes effect at once.
import { codedError } from '../util/errors.ts';
import type { Task } from '../util/types.ts';
import type { Container } from './container.ts';
import type { ModuleLoader } from './loader.ts';
import { listenersOf } from './module.ts';
import type { Registration } from './registration.ts';
import type { Injectable, Injector, Module } from './types.ts';

export class LiveModules {
  readonly #container: Container;
  readonly #loader: ModuleLoader;
  readonly #injector: Injector;
  readonly #followed = new Set<Module>();

  constructor(container: Container, loader: ModuleLoader, injector: Injector) {
    this.#container = container;
    this.#loader = loader;
    this.#injector = injector;
    // Modules outlive the app, and must not keep it from being collected.
    injector.get<{ $on(event: string, listener: Task): void }>('$rootScope').$on('$destroy', () => {
      for (const module of this.#followed) listenersOf(module).delete(this.#apply);
    });
  }

  /** Follows each loaded module, and catches up on what config blocks have added to it. */
  follow(): void {
    for (const module of Object.values(this.#injector.modules)) {
      this.#followed.add(module);
      listenersOf(module).add(this.#apply);
      for (const row of [...module._invokeQueue, ...module._configBlocks])
        if (!this.#loader.hasRegistered(row)) this.#apply(row);
    }
  }

  readonly #apply = (addition: Registration | { runBlock: Injectable }): void => {
    if ('runBlock' in addition) return this.#injector.invoke(addition.runBlock);
    const container = this.#container;
    const outer = container.onInUse;
    // Asked by `$provide` itself, since a config block does not say what it will register.
    container.onInUse = this.#changeInUse;
    try {
      this.#loader.register(addition);
    } finally {
      container.onInUse = outer;
    }
  };

  readonly #changeInUse = (name: string, decorate?: Injectable): void => {
    // The compiler asks for a directive anew each time, so nobody is left holding the old one.
    if (!decorate || !name.endsWith('Directive')) {
      throw codedError(
        '$injector:inuse',
        `'${name}' is already in use, so it cannot be replaced`,
        DEV &&
          'Whatever has injected it would keep the old one. Register it before its first use, or under another name.',
      );
    }
    const { services } = this.#container;
    const compiler = this.#container.getProvider('$compileProvider') as { $$registry: { checkAgain: Task } };
    compiler.$$registry.checkAgain();
    services.set(name, this.#injector.invoke(decorate, null, { $delegate: services.get(name) }));
  };
}
