import type { MessagesController } from './controller.ts';
import type { Animate, Message } from './types.ts';

/** Keys come as an array, or as text with commas or spaces between them. */
function toKeys(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return typeof value === 'string' && value ? value.split(/[\s,]+/) : [];
}

/** `ng-message`, `ng-message-exp` and `ng-message-default`: an element that exists while its container picks it. */
export function messageDirective(animate: Animate, { isDefault }: { isDefault: boolean }): angular.IDirective {
  return {
    restrict: 'AE',
    transclude: 'element',
    priority: 1,
    terminal: true,
    require: '^^ngMessages',
    link(scope, anchor, attrs, controller, transclude) {
      const container = controller as MessagesController;
      const expression: string | undefined = isDefault ? undefined : attrs.ngMessageExp || attrs.whenExp;
      let keys = toKeys(expression ? scope.$eval(expression) : attrs.ngMessage || attrs.when);
      let shown: JQLite | undefined;

      const leaveContainer = () => container.deregister(anchor[0], isDefault);

      function show(clone: JQLite, cloneScope: angular.IScope): void {
        animate.enter(clone, null, anchor);
        shown = clone;
        // The scope lives as long as the element, so bindings stay current through a leave animation.
        clone.on('$destroy', () => {
          if (shown === clone) {
            // Other code removed the element: the message is gone for good.
            leaveContainer();
            message.detach();
          }
          cloneScope.$destroy();
        });
      }

      const message: Message = {
        test: (key) => keys.includes(key),
        attach() {
          if (!shown) transclude!((clone, cloneScope) => show(clone!, cloneScope!));
        },
        detach() {
          const leaving = shown;
          shown = undefined;
          if (leaving) animate.leave(leaving);
        },
      };

      if (expression) {
        scope.$watchCollection(expression, (value) => {
          keys = toKeys(value);
          container.reRender();
        });
      }
      container.register(anchor[0], message, isDefault);
      scope.$on('$destroy', leaveContainer);
    },
  };
}
