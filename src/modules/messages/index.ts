import type { Animate } from './types.ts';
import { messagesController } from './controller.ts';
import { includeDirective } from './include.ts';
import { messageDirective } from './message.ts';

angular
  .module('ngMessages', [])
  .info({ angularVersion: VERSION })
  .directive('ngMessages', () => ({
    restrict: 'AE',
    require: 'ngMessages',
    controller: ['$scope', '$element', '$attrs', '$animate', messagesController],
  }))
  .directive('ngMessagesInclude', ['$templateRequest', '$compile', '$injector', includeDirective])
  .directive('ngMessage', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: false })])
  .directive('ngMessageExp', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: false })])
  .directive('ngMessageDefault', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: true })]);
