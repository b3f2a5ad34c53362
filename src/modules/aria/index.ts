import { clickDirective, doubleClickDirective } from './click.ts';
import { modelDirective } from './model.ts';
import { ariaProvider, type Aria } from './provider.ts';
import { STATES, messagesDirective, stateDirective } from './states.ts';

// Each directive runs beside the core's directive of the same name.
const module = angular
  .module('ngAria', ['ng'])
  .info({ angularVersion: VERSION })
  .provider('$aria', [ariaProvider])
  .directive('ngModel', ['$aria', modelDirective])
  .directive('ngMessages', [messagesDirective])
  .directive('ngClick', ['$aria', '$parse', clickDirective])
  .directive('ngDblclick', ['$aria', doubleClickDirective]);

for (const name of Object.keys(STATES)) {
  module.directive(name, ['$aria', ($aria: Aria) => stateDirective(name, $aria)]);
}
