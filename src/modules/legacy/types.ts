import type { ICompileProvider, IDirective } from 'angular';
import type { CompilerSwitches } from '../../hooks.ts';

export type Locals = Record<string, unknown>;

/** `$controller`. With `later` set to true, it gives a `PendingController`. */
export type ControllerService = (source: unknown, locals?: Locals | null, later?: unknown, alias?: string) => object;

export type PendingController = (() => object) & { instance: object; identifier?: string };

export type Filter = (input: unknown, ...args: unknown[]) => unknown;

export interface OldDirective extends IDirective {
  name?: string;
  inject?: unknown;
}

export type CompileProvider = ICompileProvider & CompilerSwitches;
