import type { Directive, Link } from '../compiler/types.ts';
import type { Parse } from '../expression/expression.ts';
import type { Timeout } from '../async/timers.ts';
import { NO_FORM } from './control.ts';
import { FormController } from './form-controller.ts';

type Forms = [own: FormController, parent: FormController | null];

/** `form`, and `ng-form`, which may be nested. */
export function formDirective(isNgForm: boolean) {
  function create(timeout: Timeout, parse: Parse): Directive<Forms> {
    /** A form with no `action` is the app's to handle, so the browser must not send it. */
    const takeOverSubmit: Link<Forms> = (scope, element, _attrs, [form]) => {
      const node = element[0];
      function submit(event: Event): void {
        scope.$apply(() => {
          form.$commitViewValue();
          form.$setSubmitted();
        });
        event.preventDefault();
      }
      // A click on the submit button may destroy the form, and its submit event comes after that.
      node.addEventListener('submit', submit);
      element.on('$destroy', () => timeout(() => node.removeEventListener('submit', submit), 0, false));
    };

    const linkFor =
      (nameKey: string | undefined): Link<Forms> =>
      (scope, element, attrs, forms, transclude) => {
        const [form, parent] = forms;
        const publish = (value: FormController | undefined): unknown =>
          nameKey && parse(form.$name || 'this[""]').assign?.(scope, value);

        if (!('action' in attrs)) takeOverSubmit(scope, element, attrs, forms, transclude);
        (parent ?? form.$$parentForm).$addControl(form);
        publish(form);
        if (nameKey) {
          attrs.$observe(nameKey, (name: string) => {
            if (name === form.$name) return;
            publish(undefined);
            form.$$parentForm.$$renameControl(form, name);
            publish(form);
          });
        }
        element.on('$destroy', () => {
          form.$$parentForm.$removeControl(form);
          publish(undefined);
          // Whoever still holds the form can no longer affect anything through it.
          Object.assign(form, NO_FORM);
        });
      };

    return {
      name: 'form',
      restrict: isNgForm ? 'EAC' : 'E',
      require: ['form', '^^?form'],
      controller: FormController,
      compile(element, attrs) {
        element.addClass('ng-pristine ng-valid');
        return { pre: linkFor(attrs.name ? 'name' : isNgForm && attrs.ngForm ? 'ngForm' : undefined) };
      },
    };
  }
  return ['$timeout', '$parse', create];
}
