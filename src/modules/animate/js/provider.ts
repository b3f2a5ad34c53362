import type { auto } from 'angular';
import { distinct, words } from '../class-names.ts';
import { firstElement } from '../nodes.ts';
import { adoptOptions, classesInvolved, prepareOptions } from '../options.ts';
import type { AnimateProvider, Animator, ClassWriter, GivenOptions, RunnerClass } from '../types.ts';
import { JsAnimation } from './animation.ts';
import { type Definition, findPhases } from './phases.ts';

/** `$$animateJs`. The classes that select the animations may be left out, and are then the element's. */
export type AnimateJs = (
  element: JQLite,
  event: string,
  classes?: string | GivenOptions,
  options?: GivenOptions,
) => Animator | undefined;

function createAnimateJs(provider: AnimateProvider, $injector: auto.IInjectorService): AnimateJs {
  const tools = {
    Runner: $injector.get<RunnerClass>('$$AnimateRunner'),
    classWriter: $injector.get<ClassWriter>('$$jqLite'),
  };

  return (element, event, classes, given) => {
    const options = prepareOptions(typeof classes === 'object' && classes ? classes : given, adoptOptions);
    const names = words(typeof classes === 'string' ? classes : classesInvolved(firstElement(element)!, options));
    const registered = provider.$$registeredAnimations;
    const matched = names.filter((name) => Object.hasOwn(registered, name));
    if (!matched.length) return undefined;

    const definitions = distinct(matched).map((name) => $injector.get<Definition>(registered[name]));
    const phases = findPhases(definitions, element, event, options);
    if (!phases.before.length && !phases.after.length) return undefined;
    const animation = new JsAnimation(element, options, phases, tools);
    return { $$willAnimate: true, start: () => animation.start(), end: () => animation.end() };
  };
}

export function jsProvider(provider: AnimateProvider): { $get: unknown } {
  return { $get: ['$injector', ($injector: auto.IInjectorService) => createAnimateJs(provider, $injector)] };
}
