import type { Join, Slot, Template } from './template.ts';

export type Listener = (text: string | undefined, previous: string | undefined, scope: angular.IScope) => void;

interface Watched {
  /** The latest text of each slot that shows, in order. */
  texts(): (string | undefined)[];
  stop(): void;
}

function watchSlot(scope: angular.IScope, slot: Slot, changed: () => void): Watched {
  if (typeof slot === 'string') return { texts: () => [slot], stop() {} };

  if ('text' in slot) {
    let latest: string | undefined;
    const stop = scope.$watch(slot.text, (text) => {
      latest = text;
      changed();
    });
    return { texts: () => [latest], stop };
  }

  // Only the branch that shows is watched.
  let branch: Watched | undefined;
  let chosen: Template | undefined;
  function choose(template: Template): void {
    if (template === chosen) return;
    branch?.stop();
    branch = watchSlots(scope, (chosen = template), changed);
    changed();
  }
  const stopChoosing = scope.$watch(slot.branch, choose);
  // ngExtras sends this when it switches the locale, and with it the plural rules.
  const stopListening = scope.$on('$localeChangeSuccess', () => {
    if (!Reflect.get(slot.branch, 'oneTime')) choose(slot.branch(scope));
  });
  return {
    texts: () => branch?.texts() ?? [undefined],
    stop() {
      stopChoosing();
      stopListening();
      branch?.stop();
    },
  };
}

function watchSlots(scope: angular.IScope, template: Template, changed: () => void): Watched {
  const slots = template.map((slot) => watchSlot(scope, slot, changed));
  return { texts: () => slots.flatMap((slot) => slot.texts()), stop: () => slots.forEach((slot) => slot.stop()) };
}

/** Watches each expression apart, so that constant and one-time ones drop out, and reports the whole text. */
export function watchTemplate(scope: angular.IScope, template: Template, join: Join, listener: Listener): () => void {
  let reported: { text: string | undefined } | undefined;
  let isScheduled = false;
  let isStopped = false;

  function report(): void {
    isScheduled = false;
    if (isStopped) return;
    const text = join(watched.texts());
    if (reported && reported.text === text) return;
    const previous = reported ? reported.text : text;
    reported = { text };
    listener(text, previous, scope);
  }

  // Waits for the other watchers of this pass, so that the listener sees no half-updated text.
  function changed(): void {
    if (isScheduled) return;
    isScheduled = true;
    scope.$evalAsync(report);
  }

  const isFixed = template.every((slot) => typeof slot === 'string');
  // Fixed text has nothing to watch, yet its listener is owed a first call.
  const slots: Template = isFixed ? [{ text: () => template.join('') }] : template;
  const watched: Watched = watchSlots(scope, slots, () => {
    if (isFixed) watched.stop();
    changed();
  });

  return () => {
    isStopped = true;
    watched.stop();
  };
}
