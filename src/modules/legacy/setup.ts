import type { auto } from 'angular';
import type { Hooks } from '../../hooks.ts';
import type { CompileProvider } from './types.ts';

export type Injector = auto.IInjectorService;

/** What a feature has to work with while the app is being configured. */
export interface Setup {
  /** Gives providers. */
  injector: Injector;
  provide: auto.IProvideService;
  compiler: CompileProvider;
  hooks: Hooks;
  /** Whether the feature is still wanted: a later config block can turn it off again. */
  isOn(): boolean;
  /** Notes that the app has just got a result which it would not get on 1.8. */
  relied(): void;
  /** Returns what a feature's `install` returns, to fill a hook of the core for as long as the feature is on. */
  plugIn<Name extends keyof Hooks>(name: Name, hook: NonNullable<Hooks[Name]>): (on: boolean) => void;
  /** Runs `task` after the last config block and before the first run block, if the feature is on then. */
  whenConfigured(task: (services: Injector) => void): void;
  /**
   * Changes or replaces a service, if the feature is on when the service is made. A companion's service may be
   * registered later, or never.
   */
  decorate<Service>(name: string, change: (service: Service, services: Injector) => Service | void): void;
}

export interface Feature {
  /** What the app relied on, and what to change. Write it as `DEV && '…'`. */
  advice: string | false;
  /** Called once, when the feature is first turned on. What it returns hears of that turn and of each later one. */
  install(setup: Setup): void | ((on: boolean) => void);
}

/** Returns a function that makes each feature's `Setup` for one app. */
export function createSetups(injector: Injector): (isOn: () => boolean, relied: () => void) => Setup {
  const provide = injector.get<auto.IProvideService>('$provide');
  const compiler = injector.get<CompileProvider>('$compileProvider');
  const hooks = injector.get<Hooks>('$$hooks');
  const waiting: (() => void)[] = [];
  let instances: Injector | undefined;

  // `$injector` is the first service to be made, once every module is configured.
  provide.decorator('$injector', [
    '$delegate',
    (services: Injector) => {
      instances = services;
      for (const task of waiting.splice(0)) task();
      return services;
    },
  ]);

  return (isOn, relied) => {
    function whenConfigured(task: (services: Injector) => void): void {
      if (instances) task(instances);
      else waiting.push(() => isOn() && task(instances!));
    }

    function decorate<Service>(name: string, change: (service: Service, services: Injector) => Service | void): void {
      const changed = (service: Service, services: Injector): Service =>
        (isOn() && change(service, services)) || service;
      const exists = (): boolean => injector.has(`${name}Provider`);
      const add = (): void => provide.decorator(name, ['$delegate', '$injector', changed]);
      // The sooner the better, so that the app's own decorators wrap the old behaviour.
      if (exists()) add();
      else whenConfigured(() => exists() && add());
    }

    const plugIn: Setup['plugIn'] = (name, hook) => (on) =>
      void Object.assign(hooks, { [name]: on ? hook : undefined });

    return { injector, provide, compiler, hooks, plugIn, isOn, relied, whenConfigured, decorate };
  };
}
