import type { auto } from 'angular';
import type { CompileProvider } from './types.ts';

export type Injector = auto.IInjectorService;

/** What a feature has to work with while the app is being configured. */
export interface Setup {
  /** Gives providers. */
  injector: Injector;
  provide: auto.IProvideService;
  compiler: CompileProvider;
  /** Whether the feature is still wanted: a later config block can turn it off again. */
  isOn(): boolean;
  /** Notes that the app has just got a result which it would not get on 1.8. */
  relied(): void;
  /** Runs `task` after the last config block and before the first run block, if the feature is on then. */
  whenConfigured(task: () => void): void;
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
  let waiting: (() => void)[] | undefined = [];

  // `$injector` is the first service to be made, once every module is configured.
  provide.decorator('$injector', [
    '$delegate',
    (services: Injector) => {
      const tasks = waiting!;
      waiting = undefined;
      for (const task of tasks) task();
      return services;
    },
  ]);

  return (isOn, relied) => {
    function whenConfigured(task: () => void): void {
      if (waiting) waiting.push(() => isOn() && task());
      else task();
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

    return { injector, provide, compiler, isOn, relied, whenConfigured, decorate };
  };
}
