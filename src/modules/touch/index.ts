import type { IParseService } from 'angular';
import { swipeDirective } from './directives.ts';
import { createSwipe, type Swipe } from './swipe.ts';

const module = angular.module('ngTouch', []).info({ angularVersion: VERSION }).factory('$swipe', [createSwipe]);

for (const name of ['ngSwipeLeft', 'ngSwipeRight'] as const) {
  module.directive(name, [
    '$parse',
    '$swipe',
    ($parse: IParseService, $swipe: Swipe) => swipeDirective(name, $parse, $swipe),
  ]);
}
