// Brings clickable elements within reach of the keyboard.
import type { IAttributes, IDirective, IParseService } from 'angular';
import { isNativeControl, isOptedOut, makeFocusable, setIfMissing } from './elements.ts';
import type { Aria } from './provider.ts';

/** Enter and the space bar, by number: the events that apps' tests make up have no `key`. */
const ACTIVATING_KEYS = [13, 32];

const handlesKeys = (attrs: IAttributes): boolean => Boolean(attrs.ngKeydown || attrs.ngKeypress || attrs.ngKeyup);

const needsKeyItself = (target: HTMLElement): boolean => isNativeControl(target) || target.isContentEditable;

/**
 * A key that a person presses in a field is text, and one on a button or link brings a click of its own. A made-up
 * event has no `key` and does neither, so it clicks as it does in AngularJS.
 */
function isTakenByTarget(event: KeyboardEvent): boolean {
  if (!event.key) return false;
  // The field may be in a shadow root.
  const target = (event.composedPath?.()[0] ?? event.target) as HTMLElement;
  return needsKeyItself(target) && (target.nodeName !== 'A' || target.hasAttribute('href'));
}

export function clickDirective($aria: Aria, $parse: IParseService): IDirective {
  return {
    restrict: 'A',
    compile(_, templateAttrs) {
      if (isOptedOut(templateAttrs)) return undefined;
      const expression = $parse(templateAttrs.ngClick);

      return (scope, element, attrs) => {
        if (isNativeControl(element[0])) return;
        if ($aria.config('bindRoleForClick')) setIfMissing(element, 'role', 'button');
        makeFocusable(element, $aria);
        if (!$aria.config('bindKeydown') || handlesKeys(attrs)) return;

        element.on('keydown', ($event) => {
          if (!ACTIVATING_KEYS.includes($event.which || $event.keyCode)) return;
          if (isTakenByTarget(($event.originalEvent ?? $event) as KeyboardEvent)) return;
          // The space bar would scroll the page.
          if (!needsKeyItself($event.target as HTMLElement)) $event.preventDefault();
          scope.$apply(() => expression(scope, { $event }));
        });
      };
    },
  };
}

export function doubleClickDirective($aria: Aria): IDirective {
  return {
    link(_, element, attrs) {
      if (!isOptedOut(attrs) && !isNativeControl(element[0])) makeFocusable(element, $aria);
    },
  };
}
