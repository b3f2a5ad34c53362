import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

const BINDINGS = [
  '{{a}}',
  '{{a}} and {{b}}',
  '<b title="{{a}} {{b}}" ng-class="{ on: a }"></b>',
  '<b ng-if="a">{{b}}</b>',
  '<b ng-repeat="n in [a, b] track by $index">{{n}}</b>',
  '<b ng-bind-template="{{a}} {{b}}"></b>',
  '<input ng-model="a" required>',
  '<name-tag name="a"></name-tag>',
];

function digestLocally({ note, start }, { bindings, isSuspended, isTaskPending }) {
  const app = start(`<div ng-if="true"><p ng-if="true">${bindings.join('')}</p></div><i>{{outer}}</i>`, (module) =>
    module.component('nameTag', { bindings: { name: '<' }, template: '{{$ctrl.name}}' }),
  );
  const scope = angular.element(app.find('p')).scope();
  if (isSuspended) angular.element(app.find('div')).scope().$suspend();
  app.scope.outer = 'outer';
  Object.assign(scope, { a: 1, b: 2 });
  if (isTaskPending) app.scope.$evalAsync(() => note('task'));
  scope.$digest();
  app.look();
}

sameForAll(
  'a local digest reaches just as far',
  fc.record({ bindings: some(oneOf(...BINDINGS), 2, 1), isSuspended: fc.boolean(), isTaskPending: fc.boolean() }),
  digestLocally,
  { numRuns: 80 },
);
