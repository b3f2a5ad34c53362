// How a field reads and writes its model: by assignment, or with `getterSetter` by calling it.
import { startTagOf } from '../dom/html.ts';
import { codedError } from '../util/errors.ts';
import { isFunction } from '../util/kinds.ts';
import type { Model } from './field.ts';

export function connect({ $$record: field, $options }: Model): void {
  const { attrs, services } = field.context();
  const place = services.parse(attrs.ngModel);
  if ($options.getOption('getterSetter')) {
    // Called in the expression, so that a method keeps its object.
    const [get, set] = ['()', '($$$typed)'].map((call) => services.parse(attrs.ngModel + call));
    field.read = (scope) => {
      const value = place(scope);
      return isFunction(value) ? get(scope) : value;
    };
    field.write = (scope, $$$typed) =>
      isFunction(place(scope)) ? set(scope, { $$$typed }) : place.assign!(scope, $$$typed);
  } else if (!place.assign) {
    throw codedError(
      'ngModel:nonassign',
      `Cannot assign to '${attrs.ngModel}', in ${startTagOf(field.element)}`,
      DEV && 'Name a property, or set getterSetter in ng-model-options.',
    );
  }
}
