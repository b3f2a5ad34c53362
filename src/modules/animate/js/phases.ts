import type { Options } from '../types.ts';
import type { Done } from './hook.ts';

/** What a factory given to `module.animation` returns. */
export type Definition = Record<string, unknown>;
export type Hook = (done: Done) => unknown;

export interface Phases {
  /** Runs while the element is as it was. */
  before: Hook[];
  /** Runs once the DOM operation and the class changes are done. */
  after: Hook[];
}

const beforeName = (event: string): string => `before${event.charAt(0).toUpperCase()}${event.slice(1)}`;

function valuesFor(event: string, { addClass, removeClass, from, to }: Options): unknown[] {
  switch (event) {
    case 'addClass':
      return [addClass];
    case 'removeClass':
      return [removeClass];
    case 'setClass':
      return [addClass, removeClass];
    case 'animate':
      return [from, to];
    default:
      return [];
  }
}

/** Picks the methods that an event calls, bound to their arguments. */
export function findPhases(definitions: Definition[], element: JQLite, event: string, options: Options): Phases {
  const hooksNamed = (method: string, values: unknown[] = []): Hook[] =>
    definitions.flatMap((definition) => {
      const hook = definition[method];
      return typeof hook === 'function'
        ? [(done: Done) => hook.call(definition, element, ...values, done, options)]
        : [];
    });

  const phase = (methodFor: (event: string) => string): Hook[] => {
    const hooksFor = (name: string): Hook[] => hooksNamed(methodFor(name), valuesFor(name, options));
    const hooks = hooksFor(event);
    return hooks.length || event !== 'setClass' ? hooks : [...hooksFor('removeClass'), ...hooksFor('addClass')];
  };

  if (event === 'leave') return { before: hooksNamed('leave'), after: hooksNamed('afterLeave') };
  // These two have changed the DOM before any animation is asked.
  if (event === 'enter' || event === 'move') return { before: [], after: hooksNamed(event) };
  return { before: phase(beforeName), after: phase((name) => name) };
}
