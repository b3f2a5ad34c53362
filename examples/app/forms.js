/** A label, a control, and the control's messages once it has been visited or the form sent. */
export const formField = {
  require: { form: '^^form' },
  bindings: { label: '@', for: '@' },
  transclude: { messages: '?fieldMessages' },
  controller: class {
    hasError() {
      const control = this.form[this.for];
      return Boolean(control?.$invalid && (control.$touched || this.form.$submitted));
    }
  },
  template: `
    <label for="{{$ctrl.for}}">{{$ctrl.label}}</label>
    <div ng-transclude ng-class="{invalid: $ctrl.hasError()}"></div>
    <div class="messages" aria-live="polite">
      <div ng-if="$ctrl.hasError()" class="animated" ng-messages="$ctrl.form[$ctrl.for].$error">
        <div ng-transclude="messages"></div>
        <p ng-message="required">Fill this in.</p>
        <p ng-message="number">Enter a number.</p>
      </div>
    </div>`,
};

const validator = (name, isValid) => () => ({
  restrict: 'A',
  require: 'ngModel',
  link(scope, element, attrs, model) {
    model.$validators[name] = (value) => model.$isEmpty(value) || isValid(value, scope.$eval(attrs[name]));
  },
});

export const uniqueAmong = validator('uniqueAmong', (name, taken) => !taken.includes(name.toLowerCase()));

// $sanitize is what keeps markup safe. It drops these too, but the page's policy would report them as it parses.
export const plainMarkup = validator('plainMarkup', (html) => !/<style|\s(?:style|on[a-z]{3,30})\s{0,9}=/i.test(html));

/** Decorates the built-in `ng-submit`: an invalid form is not sent, and its first mistake gets the focus. */
guardSubmit.$inject = ['$delegate'];
export function guardSubmit($delegate) {
  const [directive] = $delegate;
  const { compile } = directive;
  directive.compile = function (template, templateAttrs) {
    const link = compile.call(this, template, templateAttrs);
    return (scope, element, attrs) => {
      element.on('submit', (event) => {
        if (element.controller('form').$valid) return;
        event.stopImmediatePropagation();
        element[0].querySelector('.ng-invalid').focus();
      });
      link(scope, element, attrs);
    };
  };
  return $delegate;
}
