import type { IScope, auto } from 'angular';
import type { GivenOptions, Runner } from '../types.ts';
import { Director } from './director.ts';

/** `$$animation` */
export type Play = (element: JQLite, event: string, options?: GivenOptions) => Runner;

function createPlay(driverNames: string[], $injector: auto.IInjectorService): Play {
  const director = new Director({
    driverNames,
    // Fetched on use: the drivers depend on the queue, which depends on this service.
    getDriver: (name) => $injector.get(name),
    report: (error, cause) => $injector.get('$exceptionHandler')(error, cause),
    rootScope: $injector.get<IScope>('$rootScope'),
    scheduleFrames: $injector.get('$$rAFScheduler'),
    cache: $injector.get('$$animateCache'),
    Runner: $injector.get('$$AnimateRunner'),
    classWriter: $injector.get('$$jqLite'),
  });
  return (element, event, options) => director.play(element, event, options);
}

export function playbackProvider(): { drivers: string[]; $get: unknown } {
  /** Service names, asked from last to first. */
  const drivers = ['$$animateCssDriver', '$$animateJsDriver'];
  const provider = {
    drivers,
    $get: ['$injector', ($injector: auto.IInjectorService): Play => createPlay(provider.drivers, $injector)],
  };
  return provider;
}
