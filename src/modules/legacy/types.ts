import type { auto, ICompileProvider, IDirective } from 'angular';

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

/** What a feature has to work with while the app is being configured. */
export interface Setup {
  /** Gives providers. */
  injector: auto.IInjectorService;
  provide: auto.IProvideService;
  compiler: CompileProvider;
  /** Whether the feature is still wanted: an old provider switch can turn it off again. */
  isOn(): boolean;
}

export type Install = (setup: Setup) => void;
