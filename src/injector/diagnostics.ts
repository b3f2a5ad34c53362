// Development only: says why a name is unknown, and warns of registrations that will not do what was meant.
import { editDistance } from '../util/edit-distance.ts';
import { warn } from '../util/errors.ts';
import type { Dictionary } from '../util/types.ts';
import { CONTROLLER, servicesIn, type Registration } from './registration.ts';
import type { Module } from './types.ts';

interface Origin {
  module: Module;
  value: unknown;
  /** Whether some injector had already loaded the module. */
  isLate: boolean;
}

const origins = /* @__PURE__ */ new Map<string, Origin>();
const warned = /* @__PURE__ */ new WeakSet<Origin>();
const everLoaded = /* @__PURE__ */ new WeakSet<Module>();

export const noteLoaded = (module: Module): void => void everLoaded.add(module);

export function noteRegistration(module: Module, row: Registration): void {
  if (row[1] === 'decorator') return;
  for (const [name, value] of servicesIn(row)) origins.set(name, { module, value, isLate: everLoaded.has(module) });
}

export function warnIfRecreated(old: Module | undefined): void {
  // Every locale file creates ngLocale anew.
  if (!old || old.name === 'ngLocale') return;
  if (!old._invokeQueue.length && !old._configBlocks.length && !old._runBlocks.length) return;
  warn(
    `Module '${old.name}' is created again, which drops what was registered on it. To add to it, leave out the array: angular.module('${old.name}').`,
  );
}

/** `owners` has the module that set each of an injector's constants. */
export function warnIfOverwritten(owners: Map<string, string>, { name: module }: Module, row: Registration): void {
  if (row[1] !== 'constant') return;
  for (const [name] of servicesIn(row)) {
    const owner = owners.get(name) ?? module;
    if (owner !== module) warn(`Module '${module}' overwrites the constant '${name}' of module '${owner}'.`);
    owners.set(name, module);
  }
}

/** Warns, once, if `name` was registered on a loaded module too late. `hasArrived` knows of other ways in. */
export function warnIfLate(
  name: string,
  loaded: Dictionary<Module>,
  hasArrived?: (value: unknown) => boolean,
): string | undefined {
  const origin = origins.get(name);
  if (!origin?.isLate || loaded[origin.module.name] !== origin.module || hasArrived?.(origin.value)) return undefined;
  const advice =
    `'${name.replace(/(?:Filter|Directive| controller)$/, '')}' was registered on module '${origin.module.name}' after the app had started, so it has no effect. ` +
    'Load its script earlier, or add ng-live-modules beside ng-app.';
  if (!warned.has(origin)) warn(advice);
  warned.add(origin);
  return advice;
}

/** What to do about a name that is not among the `known` ones. */
export function adviceFor(name: string, known: string[], loaded: Dictionary<Module>, suffix = ''): string {
  const shown = (text: string): string => `'${text.replace(CONTROLLER, '')}'`;
  const late = warnIfLate(name, loaded);
  if (late) return late;

  const home = origins.get(name)?.module.name;
  if (home && !loaded[home])
    return `${shown(name)} is defined in module '${home}', which the app does not require. Add it to the array in angular.module(…).`;
  if (home)
    return `${shown(name)} was defined in module '${home}', which was then created again. Only the first angular.module('${home}') may have an array.`;

  const [nearest] = known
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  const stem = name.replace(/(?:Filter|Directive|Provider| controller)$/, '');
  if (nearest?.distance <= (stem.length > 4 ? 2 : 1)) return `Did you mean ${shown(nearest.other + suffix)}?`;
  return 'Check the spelling, and that its script has loaded.';
}

/** What to do about a name that no provider answers to. `trail` ends with it. */
export function adviceOnProvider(
  name: string,
  trail: string[],
  providers: Map<string, unknown>,
  loaded: Dictionary<Module>,
): string {
  const known = [...providers.keys()].filter((key) => key !== name);
  const service = name.replace(/Provider$/, '');
  const isForService = service !== name && trail.at(-2) === service;
  if (isForService && providers.has(service))
    return `A provider can be injected only into a config block. Here, inject '${service.replace(/Provider$/, '')}'.`;
  if (!isForService && providers.has(`${name}Provider`))
    return `No service exists yet while the app is configured. Inject '${name}Provider', or use a run block.`;
  const services = known.map((key) => key.replace(/Provider$/, ''));
  return adviceFor(service, services, loaded, isForService || service === name ? '' : 'Provider');
}
