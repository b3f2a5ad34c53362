import type { Animate } from './types.ts';
import { MessagesController } from './controller.ts';
import { includeDirective } from './include.ts';
import { messageDirective } from './message.ts';

angular
  .module('ngMessages', [])
  .info({ angularVersion: VERSION })
  .directive('ngMessages', () => ({
    restrict: 'AE',
    require: 'ngMessages',
    controller: ['$scope', '$element', '$attrs', '$animate', MessagesController],
  }))
  .directive('ngMessagesInclude', ['$templateRequest', '$compile', includeDirective])
  .directive('ngMessage', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: false })])
  .directive('ngMessageExp', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: false })])
  .directive('ngMessageDefault', ['$animate', (animate: Animate) => messageDirective(animate, { isDefault: true })]);
