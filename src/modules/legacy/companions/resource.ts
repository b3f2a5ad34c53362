import { hasModern } from '../modules.ts';
import type { Injector, Setup } from '../setup.ts';

export type Callback = (...args: unknown[]) => unknown;

export interface Action {
  interceptor?: Record<string, Callback | undefined>;
}

export type ResourceClass = Record<string, Callback>;

export type Resource = (
  url: string,
  params?: object,
  actions?: Record<string, Action>,
  options?: object,
) => ResourceClass;

export function changeResource(setup: Setup, change: (resource: Resource, services: Injector) => Resource): void {
  setup.decorate<Resource>('$resource', (resource, services) =>
    hasModern(setup.injector, 'ngResource') ? change(resource, services) : resource,
  );
}
