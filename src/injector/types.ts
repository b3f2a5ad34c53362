import type { Dictionary, SomeFunction } from '../util/types.ts';
import type { RecipeName, Registration } from './registration.ts';

type SomeClass = abstract new (...args: never[]) => unknown;

/** A function or class, alone or at the end of an array that names what it needs. */
export type Injectable = SomeFunction | SomeClass | readonly (string | SomeFunction | SomeClass)[];

export interface Module extends Record<RecipeName, (...args: unknown[]) => Module> {
  name: string;
  requires: string[];
  _invokeQueue: Registration[];
  _configBlocks: Registration[];
  _runBlocks: Injectable[];
  info(value?: object): unknown;
  run(block: Injectable): Module;
}

export type ModuleReference = string | Injectable;

export interface Provider {
  $get: Injectable;
  /** Adds to the finished service what must give way to a decorator's own. */
  $$afterDecorators?(service: unknown): void;
  /** Present if nobody keeps the service, which may so be decorated while in use. It is told when that happens. */
  $$onLateDecorator?(): void;
}

export interface Injector {
  get<Service = unknown>(name: string, caller?: string): Service;
  has(name: string): boolean;
  invoke<Result = unknown>(target: Injectable, self?: unknown, locals?: object | string | null, name?: string): Result;
  instantiate<Result = unknown>(target: Injectable, locals?: object | null, name?: string): Result;
  annotate(target: Injectable, strictDi?: boolean, name?: string): string[];
  modules: Dictionary<Module>;
  strictDi?: boolean;
  loadNewModules?(modules: ModuleReference[]): void;
}

type Recipe<Value> = (name: string | Dictionary<Value>, value?: Value) => unknown;

export interface Provide {
  provider: Recipe<Injectable | Provider>;
  factory: Recipe<Injectable>;
  service: Recipe<Injectable>;
  value: Recipe<unknown>;
  constant: Recipe<unknown>;
  decorator(name: string, decorate: Injectable): void;
}
