import { cached } from '../util/collections.ts';
import { assertUsableName, codedError } from '../util/errors.ts';
import { isFunction, isObject } from '../util/kinds.ts';
import type { Annotated } from './annotate.ts';
import { noteRegistration, warnIfRecreated } from './diagnostics.ts';
import { RECIPES, type RecipeName, type Registration } from './registration.ts';
import type { Injectable, Module } from './types.ts';

type LateListener = (addition: Registration | { runBlock: Injectable }) => void;

/** The injectors with live modules that have loaded each module. */
const listeners = new WeakMap<Module, Set<LateListener>>();

export const listenersOf = (target: Module): Set<LateListener> => cached(listeners, target, () => new Set());

const modules = new Map<string, Module>();

/** `angular.module`: creates a module when given `requires`, and otherwise finds one. */
export function module(name: string, requires?: string[], configure?: Injectable): Module {
  assertUsableName(name, 'module');
  if (DEV && requires) warnIfRecreated(modules.get(name));
  if (requires) modules.set(name, createModule(name, requires));
  const found = modules.get(name);
  if (!found) {
    throw codedError(
      '$injector:nomod',
      `No module named '${name}'`,
      DEV && `Check the spelling, and that its script has loaded. To create it, write angular.module('${name}', []).`,
    );
  }
  return requires && configure ? found.config(configure) : found;
}

function createModule(name: string, requires: string[]): Module {
  let details = {};
  const [services, configBlocks, runBlocks]: [Registration[], Registration[], Injectable[]] = [[], [], []];
  const created = {
    name,
    requires,
    _invokeQueue: services,
    _configBlocks: configBlocks,
    _runBlocks: runBlocks,
    info(value?: object): unknown {
      if (value === undefined) return details;
      if (!isObject(value)) throw codedError('ng:aobj', `The info of module '${name}' must be an object`);
      details = value;
      return created;
    },
    run(block: Injectable): Module {
      for (const listener of listenersOf(created)) listener({ runBlock: block });
      runBlocks.push(block);
      return created;
    },
  } as Module;

  for (const [recipe, [provider, method]] of Object.entries(RECIPES)) {
    created[recipe as RecipeName] = (...args) => {
      const row: Registration = [provider, method, args];
      const isData = recipe === 'constant' || recipe === 'value';
      if (!isData && isFunction(args[1])) (args[1] as Annotated).$$moduleName = name;
      for (const listener of listenersOf(created)) listener(row);
      if (DEV) noteRegistration(created, row);
      // Constants go first so that providers can use them; decorators wait until all of the module's services exist.
      if (recipe === 'constant') services.unshift(row);
      else (recipe === 'config' || recipe === 'decorator' ? configBlocks : services).push(row);
      return created;
    };
  }
  return created;
}
