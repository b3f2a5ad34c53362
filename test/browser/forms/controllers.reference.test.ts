import { same } from '../../support/twins.ts';

same('custom controls can drive ngModel', ({ note, probe, throws, start }) => {
  const { scope, model, look } = start(
    '<form name="form"><div name="a" ng-model="a" ng-change="changes = changes + 1"></div></form>',
  );
  const [control, { form }] = [model(), scope];
  const state = () => (
    scope.$digest(),
    look(),
    [scope.a, scope.changes, control.$error, control.$pending, control.$valid, Object.keys(form.$error), form.$valid]
  );
  const stranger = { $name: 'stranger' };
  probe(
    () => (control.$setValidity('a', 0), state()),
    () => (control.$setValidity('a', 'yes'), state()),
    () => (control.$setValidity('aB'), state()),
    () => (control.$setValidity('aB', null), state()),
    () => (control.$setValidity('a b', false), state()),
    () => ((control.$error = {}), control.$setValidity('a b', true), state()),
    () => (control.$setValidity(undefined, true), state()),
    throws(() => (control.$setValidity(5, false), state())),
    () => (form.$setValidity('server', false), state()),
    () => (form.$setValidity('server', true), state()),
    () => (form.$addControl(stranger), form.$setValidity('b', false, stranger), state()),
    () => (form.$removeControl(stranger), state()),
    () => (control.$setViewValue({ b: 1 }), state()),
    () => (control.$setViewValue(control.$viewValue), state()),
    () => (control.$setViewValue(NaN), state()),
    () => (control.$setViewValue(undefined), state()),
    () => (
      control.$parsers.push(function (value) {
        note(arguments.length);
        return value;
      }),
      control.$setViewValue(1),
      state()
    ),
    () => (
      control.$formatters.push(function (value) {
        note(arguments.length);
        return value;
      }),
      (scope.a = 2),
      state()
    ),
    throws(() => ((control.$validators.gone = undefined), control.$validate(), state())),
    () => delete control.$validators.gone,
    () => ((control.$modelValue = 7), control.$$writeModelToScope(), state()),
    () => ((control.$viewValue = 8), control.$commitViewValue(), state()),
    () => ((control.$setDirty = angular.noop), form.$setPristine(), control.$setViewValue(3), state()),
    () => ((control.$pristine = false), control.$setViewValue(4), form.$dirty),
    () => (control.$overrideModelOptions({ allowInvalid: true }), control.$options.getOption('updateOn')),
    () => (form.$setSubmitted(), form.$setUntouched(), state()),
  );
});

same('a form can be printed, inherited from and watched', ({ note, probe, start }) => {
  const { scope, model, set } = start(
    '<form name="form"><input name="a" ng-model="a" required><select name="b" ng-model="b"></select></form>',
  );
  const sorted = (object) =>
    Object.keys(object)
      .filter((key) => !key.startsWith('$$'))
      .sort();
  scope.$watchCollection('form', (form) => note('shallow', form.$valid));
  set({});
  probe(
    () => sorted(scope.form),
    () => sorted(model()),
    () => Object.keys(JSON.parse(angular.toJson(scope.form))).sort(),
    () => Object.keys(JSON.parse(angular.toJson(model()))).sort(),
    () => Object.create(model()).$setDirty(),
    () => angular.extend({}, model()).$name,
  );
  set({ a: 'x' });
});
