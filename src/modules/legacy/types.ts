import type { ICompileProvider, IDirective } from 'angular';

export type Locals = Record<string, unknown>;

/** `$controller`. With `later` set to true, it gives a `PendingController`. */
export type ControllerService = (source: unknown, locals?: Locals | null, later?: unknown, alias?: string) => object;

export type PendingController = (() => object) & { instance: object };

export interface OldDirective extends IDirective {
  name?: string;
  inject?: unknown;
}

export interface CompileProvider extends ICompileProvider {
  $$preAssignBindings(on: boolean): void;
  $$registry: { adapters: ((definition: OldDirective) => void)[] };
}
