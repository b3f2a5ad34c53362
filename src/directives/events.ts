import { eventDirective, type EventServices } from '../compiler/events.ts';
import type { Injectable } from '../injector/types.ts';
import { capitalize, wordsOf } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';

const TYPES = wordsOf(`blur click copy cut dblclick focus keydown keypress keyup mousedown mouseenter mouseleave
  mousemove mouseout mouseover mouseup paste submit`);

function factoryFor(name: string, type: string): Injectable {
  const create = (
    parse: EventServices['parse'],
    root: EventServices['root'],
    onError: EventServices['onError'],
    hooks: EventServices['hooks'],
  ): unknown => eventDirective(name, type, { parse, root, onError, hooks });
  return ['$parse', '$rootScope', '$exceptionHandler', '$$hooks', create];
}

/** `ng-click` and its kin. */
export const eventDirectives: Dictionary<Injectable> = Object.fromEntries(
  TYPES.map((type) => [`ng${capitalize(type)}`, factoryFor(`ng${capitalize(type)}`, type)]),
);
