import type { Annotated } from '../injector/annotate.ts';
import { warnIfLate } from '../injector/diagnostics.ts';
import type { Injectable, Injector, Provide } from '../injector/types.ts';
import { assertArgument, assertUsableName, codedError } from '../util/errors.ts';
import { isObject } from '../util/kinds.ts';
import type { ExceptionHandler } from '../util/types.ts';
import { completeDefinition } from './definition.ts';
import { normalize } from './names.ts';
import type { Directive } from './types.ts';

interface Entry {
  factories: Injectable[];
  replacement?: Injectable;
  isDisabled?: boolean;
  /** Whether the `<name>Directive` service has been made. */
  isInUse?: boolean;
}

export interface RegistryHooks {
  /** Each may rewrite a directive's definition before its first use. */
  readonly definitionAdapters: ((definition: object) => void)[];
  /** The `restrict` of a registered definition that gives none. */
  restrictOf?(definition: object): string | undefined;
}

const NONE: Directive[] = [];

/** The directives of one app. Those of one name are the service `<name>Directive`, which apps decorate. */
export class DirectiveRegistry {
  /** Whether a registration counts even when its name is already in use. */
  isLive = false;
  /** In development, everything that was registered, by whichever way it came. */
  readonly received = new Set<unknown>();
  readonly #entries = new Map<string, Entry>();
  #checked = new WeakSet<Directive>();
  readonly #provide: Provide;
  readonly #hooks: RegistryHooks;
  #injector!: Injector;

  constructor(provide: Provide, hooks: RegistryHooks) {
    this.#hooks = hooks;
    this.#provide = provide;
  }

  connect(injector: Injector): void {
    this.#injector = injector;
  }

  add(name: string, factory: Injectable): void {
    const entry = this.#entry(name);
    assertArgument(factory, 'directiveFactory');
    const index = entry.factories.push(factory) - 1;
    if (entry.isInUse && this.isLive && !entry.replacement)
      this.#service(name).push(...this.#instantiate(name, factory, index));
  }

  replace(name: string, factory: Injectable): void {
    const entry = this.#overridden(name);
    assertArgument(factory, 'directiveFactory');
    entry.replacement = factory;
    entry.isDisabled = false;
    if (entry.isInUse) this.#service(name).splice(0, Infinity, ...this.#instantiate(name, factory, 0));
  }

  /** The service stays as it is, for the decorators and other directives that inject it. */
  disable(name: string): void {
    this.#overridden(name).isDisabled = true;
  }

  find(name: string): Directive[] {
    if (DEV) warnIfLate(`${name}Directive`, this.#injector.modules, (value) => this.received.has(value));
    const entry = this.#entries.get(name);
    if (!entry || entry.isDisabled) return NONE;
    const definitions = this.#service(name);
    // Whatever decorators have added or changed gets its defaults now.
    for (let index = 0; index < definitions.length; index++) {
      if (this.#checked.has(definitions[index])) continue;
      const checked = this.#check(definitions[index], name, index);
      if (checked) this.#checked.add((definitions[index] = checked));
      else definitions.splice(index--, 1);
    }
    return definitions;
  }

  #check(definition: Directive, name: string, index: number): Directive | undefined {
    return this.#reporting(() => {
      for (const adapt of this.#hooks.definitionAdapters) adapt(definition);
      return completeDefinition(definition, name, index);
    });
  }

  #service(name: string): Directive[] {
    return this.#injector.get(`${name}Directive`);
  }

  /** A name as markup spells it would match nothing, and leave the directive on. */
  #overridden(name: string): Entry {
    if (name && name !== normalize(name))
      throw codedError(
        '$compile:baddir',
        `A directive cannot be named '${name}'`,
        DEV && `Write '${normalize(name)}'.`,
      );
    return this.#entry(name);
  }

  #entry(name: string): Entry {
    assertArgument(name, 'name');
    assertUsableName(name, 'directive');
    if (name[0] !== name[0].toLowerCase() || name !== name.trim()) {
      throw codedError(
        '$compile:baddir',
        `A directive cannot be named '${name}'`,
        DEV && 'Start with a lower-case letter and leave out spaces: myWidget matches <my-widget>.',
      );
    }
    const known = this.#entries.get(name);
    if (known) return known;

    const entry: Entry = { factories: [] };
    const create = (injector: Injector): Directive[] => {
      this.connect(injector);
      const definitions = (entry.replacement ? [entry.replacement] : entry.factories).flatMap((factory, index) =>
        this.#instantiate(name, factory, index),
      );
      entry.isInUse = true;
      return definitions;
    };
    this.#entries.set(name, entry);
    this.#provide.provider(`${name}Directive`, {
      $get: ['$injector', create],
      // `find` asks for the service anew each time. The decorator may change definitions that were checked already.
      $$onLateDecorator: () => void (this.#checked = new WeakSet()),
    });
    return entry;
  }

  /** A factory that fails is reported and left out, so that the rest of the page works. */
  #instantiate(name: string, factory: Injectable, index: number): Directive[] {
    const definition = this.#reporting(() => {
      const made = this.#injector.invoke<Directive>(factory);
      if (!made)
        throw codedError(
          '$injector:undef',
          `The factory of '${name}' returned nothing`,
          DEV && 'Return the definition from it.',
        );
      if (isObject(made)) (made as Directive).restrict ||= this.#hooks.restrictOf?.(made) ?? 'EA';
      return Object.assign(completeDefinition(made, name, index), {
        index,
        $$moduleName: (factory as Annotated).$$moduleName,
      });
    });
    return definition ? [definition] : [];
  }

  #reporting(make: () => Directive): Directive | undefined {
    try {
      return make();
    } catch (error) {
      return void this.#injector.get<ExceptionHandler>('$exceptionHandler')(error);
    }
  }
}
