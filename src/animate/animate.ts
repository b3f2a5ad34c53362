import { placeAfter } from '../dom/library-content.ts';
import { isWrapped, wrap } from '../dom/library.ts';
import { keepingFocus, moveAfter } from '../dom/tree.ts';
import { ELEMENT_NODE, type Elements } from '../dom/types.ts';
import type { Injectable, Provide } from '../injector/types.ts';
import { createDictionary, toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { markStock } from '../util/functions.ts';
import { isArray, isFunction, isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { AnimationOptions, AnimationQueue } from './instant.ts';
import type { Runner } from './runner.ts';

type Classes = string | string[] | null | undefined;

export type Animate = ReturnType<typeof createAnimate>;

const optionsOf = (options: unknown): AnimationOptions => (isObject(options) ? options : {});

const textOf = (list: Classes): string => (isArray(list) ? list.join(' ') : list || '');

function joined(first: Classes, second: Classes): string {
  const [start, end] = [textOf(first), textOf(second)];
  return start && end ? `${start} ${end}` : start || end;
}

function place(element: Elements, parent: unknown, after: Elements | undefined): void {
  // An element that has left the page cannot be followed.
  const anchor = after && toArray(after).find((node) => node.nodeType === ELEMENT_NODE);
  if (!after || (anchor && !anchor.parentNode)) (parent ? wrap(parent) : after!.parent()).prepend(element);
  else if (isWrapped(element)) placeAfter(after, element);
  else after.after(element);
}

/** `$animate` changes the DOM itself, and leaves the timing and the classes to the queue. */
function createAnimate(queue: AnimationQueue) {
  const inserter =
    (event: string) =>
    (element: Elements, parent?: unknown, after?: unknown, options?: unknown): Runner => {
      const sibling = isWrapped(after) ? after : after ? wrap(after) : undefined;
      const put = (): void => place(element, parent, sibling);
      if (event !== 'move') put();
      else if (sibling?.length !== 1 || !moveAfter(sibling[0], wrap(element))) keepingFocus(put);
      return queue.push(element, event, optionsOf(options));
    };

  function changeClasses(event: string, element: Elements, given: unknown, added: Classes, removed: Classes): Runner {
    const options: AnimationOptions = isObject(given) ? Object.assign({}, given) : {};
    if (event !== 'removeClass') options.addClass = joined(options.addClass, added);
    if (event !== 'addClass') options.removeClass = joined(options.removeClass, removed);
    return queue.push(element, event, options);
  }

  const animate = {
    on: queue.on,
    off: queue.off,
    pin: queue.pin,
    enabled: queue.enabled,
    cancel: (runner: Partial<Runner>): void => runner.cancel?.(),
    enter: inserter('enter'),
    move: inserter('move'),
    leave: (element: Elements, options?: unknown): Runner =>
      queue.push(element, 'leave', optionsOf(options), () => element.remove()),
    addClass: (element: Elements, addClass: Classes, options?: unknown): Runner =>
      changeClasses('addClass', element, options, addClass, null),
    removeClass: (element: Elements, removeClass: Classes, options?: unknown): Runner =>
      changeClasses('removeClass', element, options, null, removeClass),
    setClass: (element: Elements, addClass: Classes, removeClass: Classes, options?: unknown): Runner =>
      changeClasses('setClass', element, options, addClass, removeClass),
    animate(element: Elements, from?: Dictionary, to?: Dictionary, className?: string, given?: unknown): Runner {
      const options = optionsOf(given);
      return queue.push(element, 'animate', {
        ...options,
        from: options.from ? { ...options.from, ...from } : from,
        to: options.to ? { ...options.to, ...to } : to,
        tempClasses: joined(options.tempClasses, className || 'ng-inline-animate'),
      });
    },
  };
  for (const method of [
    animate.enter,
    animate.move,
    animate.leave,
    animate.addClass,
    animate.removeClass,
    animate.setClass,
  ])
    markStock(method);
  return animate;
}

export const animateProvider = [
  '$provide',
  function (provide: Provide) {
    const registered = createDictionary<string>();
    let customFilter: unknown = null;
    let classNameFilter: RegExp | null = null;
    return {
      $$registeredAnimations: registered,
      register(selector: string, factory: Injectable): void {
        if (selector && selector[0] !== '.') {
          throw codedError('$animate:notcsel', `Not a class selector: '${selector}'`, DEV && `Write '.${selector}'.`);
        }
        provide.factory((registered[selector.slice(1)] = `${selector}-animation`), factory);
      },
      customFilter(...given: [filter?: unknown]): unknown {
        if (given.length) customFilter = isFunction(given[0]) ? given[0] : null;
        return customFilter;
      },
      classNameFilter(...given: [pattern?: unknown]): RegExp | null {
        if (given.length) classNameFilter = given[0] instanceof RegExp ? given[0] : null;
        if (!/[\s()|/]ng-animate[\s()|/]/.test(String(classNameFilter))) return classNameFilter;
        classNameFilter = null;
        throw codedError(
          '$animate:nongcls',
          "A class filter cannot match 'ng-animate'",
          DEV && 'That class is reserved: filter on one of your own.',
        );
      },
      $get: ['$$animateQueue', createAnimate],
    };
  },
];
