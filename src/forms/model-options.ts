import type { Attributes } from '../compiler/attributes.ts';
import type { Directive } from '../compiler/types.ts';
import type { Scope } from '../scope/types.ts';
import { exposeMethods } from '../util/functions.ts';
import { wordsOf } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';

const INHERIT = '$inherit';

const DEFAULTS: Dictionary = {
  updateOn: '',
  updateOnDefault: true,
  debounce: 0,
  getterSetter: false,
  allowInvalid: false,
  timezone: null,
};

/** `ngModel.$options`. */
export class ModelOptions {
  readonly $$options: Dictionary;

  constructor(options: Dictionary) {
    this.$$options = options;
  }

  getOption(name: string): unknown {
    return this.$$options[name];
  }

  createChild(given: Dictionary | undefined): ModelOptions {
    const { '*': rest, ...own } = given ?? {};
    const options = { ...DEFAULTS, ...(rest === INHERIT && this.$$options) };
    for (const [name, value] of Object.entries(own)) {
      if (value === undefined) continue;
      options[name] = value === INHERIT ? (this.$$options[name] ?? DEFAULTS[name]) : value;
    }
    if (own.updateOn === INHERIT) {
      options.updateOnDefault = this.$$options.updateOnDefault;
    } else if (own.updateOn !== undefined) {
      // 'default' stands for whichever events the input type itself listens to.
      const events = wordsOf(own.updateOn as string);
      options.updateOnDefault = events.includes('default');
      options.updateOn = events.filter((event) => event !== 'default').join(' ');
    }
    return new ModelOptions(options);
  }
}

exposeMethods(ModelOptions);

export const DEFAULT_OPTIONS = new ModelOptions(DEFAULTS);

interface OptionsController {
  $options: ModelOptions;
  parentCtrl: OptionsController | null;
  $$attrs: Attributes;
  $$scope: Scope;
}

/** A function, since apps call it on an object of their own. */
function ModelOptionsController(this: OptionsController, attrs: Attributes, scope: Scope): void {
  this.$$attrs = attrs;
  this.$$scope = scope;
}

ModelOptionsController.$inject = ['$attrs', '$scope'];
ModelOptionsController.prototype.$onInit = function (this: OptionsController): void {
  const given = this.$$scope.$eval(this.$$attrs.ngModelOptions) as Dictionary | undefined;
  this.$options = (this.parentCtrl?.$options ?? DEFAULT_OPTIONS).createChild(given);
};

export const modelOptionsDirective = (): Directive => ({
  restrict: 'A',
  // Before ng-model and the input directives, which read the options.
  priority: 10,
  require: { parentCtrl: '?^^ngModelOptions' },
  bindToController: true,
  controller: ModelOptionsController,
});
