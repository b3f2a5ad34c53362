import type { IPromise, IQService, ISCEService, ITemplateRequestService, auto } from 'angular';
import type { Locals, Visit } from './types.ts';

export interface LocalsServices {
  $injector: auto.IInjectorService;
  $q: IQService;
  $sce: ISCEService;
  $templateRequest: ITemplateRequestService;
}

const valueFor = (visit: Visit, option: unknown): unknown =>
  typeof option === 'function' ? option(visit.params) : option;

function requestTemplate(visit: Visit, { $sce, $templateRequest }: LocalsServices): unknown {
  if (visit.template !== undefined) return valueFor(visit, visit.template);
  const url = valueFor(visit, visit.templateUrl);
  if (url === undefined) return undefined;
  visit.loadedTemplateUrl = ($sce.valueOf as (value: unknown) => unknown).call($sce, url);
  return $templateRequest(url as string);
}

/** Waits for everything that a visit's view needs: the `resolve` map's values, and `$template`. */
export function loadLocals(visit: Visit, services: LocalsServices): IPromise<Locals> {
  const { $injector, $q } = services;
  // The fourth argument names the function in a `strictdi` error.
  const invoke = $injector.invoke as (target: unknown, self: null, locals: null, name: string) => unknown;
  const locals: Locals = {};
  for (const [name, source] of Object.entries(visit.resolve ?? {})) {
    locals[name] =
      typeof source === 'string' ? $injector.get(source) : invoke.call($injector, source, null, null, name);
  }
  const template = requestTemplate(visit, services);
  if (template !== undefined) locals.$template = template;
  return $q.all(locals as Record<string, IPromise<unknown>>);
}
