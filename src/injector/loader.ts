import { toArray } from '../util/collections.ts';
import { assertArgument, assertFunction, codedError, describe } from '../util/errors.ts';
import { isArray, isError, isString } from '../util/kinds.ts';
import type { Callable, Dictionary } from '../util/types.ts';
import { noteLoaded, warnIfOverwritten } from './diagnostics.ts';
import { module } from './module.ts';
import type { Registration } from './registration.ts';
import type { Injectable, Injector, ModuleReference } from './types.ts';

/** Loads modules into one injector, each once and after those that it requires. */
export class ModuleLoader {
  readonly #seen = new Set<ModuleReference>();
  readonly #registered = new WeakSet<Registration>();
  readonly #constantOwners = new Map<string, string>();
  readonly #configInjector: Injector;

  constructor(configInjector: Injector) {
    this.#configInjector = configInjector;
  }

  /** Registers and configures the modules, and returns their run blocks. */
  load(references: ModuleReference[] = []): Injectable[] {
    assertArgument(isArray(references), 'modulesToLoad', 'not an array');
    return references.flatMap((reference) => {
      if (this.#seen.has(reference)) return [];
      this.#seen.add(reference);
      try {
        return this.#loadOne(reference);
      } catch (error) {
        const name = describe(isArray(reference) ? reference.at(-1) : reference);
        const failure = codedError('$injector:modulerr', `Module ${name} did not load:\n${explain(error)}`);
        throw Object.assign(failure, { cause: error });
      }
    });
  }

  hasRegistered(row: Registration): boolean {
    return this.#registered.has(row);
  }

  register(row: Registration): void {
    const [provider, method, args] = row;
    this.#registered.add(row);
    this.#configInjector.get<Dictionary<Callable>>(provider)[method](...toArray(args));
  }

  #loadOne(reference: ModuleReference): Injectable[] {
    if (!isString(reference)) {
      assertFunction(reference, 'module');
      const runBlock = this.#configInjector.invoke<Injectable | undefined>(reference);
      return runBlock ? [runBlock] : [];
    }
    const found = (this.#configInjector.modules[reference] = module(reference));
    const runBlocks = [...this.load(found.requires), ...found._runBlocks];
    if (DEV) for (const row of found._invokeQueue) warnIfOverwritten(this.#constantOwners, found, row);
    // A row that is appended on the way is not part of this load.
    for (const queue of [found._invokeQueue, found._configBlocks]) queue.forEach((row) => this.register(row));
    if (DEV) noteLoaded(found);
    return runBlocks;
  }
}

function explain(error: unknown): string {
  if (!isError(error)) return describe(error);
  // Only some engines repeat the message in the stack.
  return error.stack?.includes(error.message) ? error.stack : `${error.message}\n${error.stack ?? ''}`;
}
