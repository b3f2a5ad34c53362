// `<form>` and `ng-form`.
import type { Attributes } from '../compiler/attributes.ts';
import type { Directive, Link } from '../compiler/types.ts';
import { plainElement } from '../dom/tree.ts';
import type { Elements } from '../dom/types.ts';
import type { Injectable } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import type { Task } from '../util/types.ts';
import { NO_FORM, type FormServices, type Parent } from './control.ts';
import { createFormController, type Form } from './form-controller.ts';

type Required = [Form, Parent | null];

/** Such a submission only closes the dialog around the form. A field named `method` would hide the property. */
function closesDialog({ target, submitter }: SubmitEvent): boolean {
  const method = submitter?.getAttribute('formmethod') ?? plainElement().getAttribute.call(target, 'method');
  return method?.toLowerCase() === 'dialog';
}

/** A form with no `action` is the app's to send, so the browser must not load the page anew. */
function takeOverSubmit(form: Form, element: Elements, scope: Scope): void {
  const node = element[0];
  const { addEventListener, removeEventListener } = plainElement();
  const { timeout } = form.$$record.context().services;

  function onSubmit(event: Event): void {
    scope.$apply(() => {
      form.$commitViewValue();
      form.$setSubmitted();
    });
    if (!closesDialog(event as SubmitEvent)) event.preventDefault();
  }

  // A native listener outlives the element's handlers: a click may remove the form before it is submitted.
  addEventListener.call(node, 'submit', onSubmit);
  element.on('$destroy', () => timeout(() => removeEventListener.call(node, 'submit', onSubmit), 0, false));
}

/** Keeps the form on the scope under its name, which may be a path, and may change. Returns how to take it off. */
function publish(form: Form, scope: Scope, attrs: Attributes, attribute: string): Task {
  const { parse } = form.$$record.context().services;
  const assign = (value: Form | undefined): unknown =>
    parse(form.$name === '' ? 'this[""]' : form.$name).assign?.(scope, value);
  assign(form);
  attrs.$observe(attribute, (name: string) => {
    if (name === form.$name) return;
    assign(undefined);
    form.$$parentForm.$$renameControl(form, name);
    assign(form);
  });
  return () => void assign(undefined);
}

export function formDirective(isNgForm: boolean): Injectable {
  const create = (services: FormServices): Directive<Required> => ({
    name: 'form',
    restrict: isNgForm ? 'EAC' : 'E',
    require: ['form', '^^?form'],
    controller: createFormController(services),
    compile(template, { name, ngForm }) {
      const attribute = name ? 'name' : isNgForm && ngForm ? 'ngForm' : undefined;
      template.addClass('ng-pristine ng-valid');

      const pre: Link<Required> = (scope, element, attrs, [form, parent]) => {
        if (!('action' in attrs)) takeOverSubmit(form, element, scope);
        (parent ?? form.$$parentForm).$addControl(form);
        const withdraw = attribute && publish(form, scope, attrs, attribute);
        element.on('$destroy', () => {
          form.$$parentForm.$removeControl(form);
          if (withdraw) withdraw();
          // Its controls may still report, while they animate out.
          Object.assign(form, NO_FORM);
        });
      };
      return { pre };
    },
  });
  return ['$$formServices', create];
}
