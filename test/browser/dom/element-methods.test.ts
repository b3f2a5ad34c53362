import { expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup } from '../../support/setups.ts';

inEachSetup(() => {
  it('offers the element methods, events and clean-up of AngularJS', () => {
    const [destroyed, clicked] = [vi.fn(), vi.fn()];
    const app = startApp(
      '<p ng-if="!off" ng-controller="Own" ng-click="clicked($event.type)" ng-bind-html="html"></p><input type="checkbox" ng-checked="!off" ng-disabled="off">',
      {
        data: { clicked },
        setup: (module) =>
          module.controller(
            'Own',
            class {
              own = true;
            },
          ),
      },
    );
    app.set({ html: app.get('$sce').trustAsHtml('<b>a</b>') });
    const element = angular.element(app.find('b')).on('$destroy', destroyed);
    element[0].click();
    expect([element.controller().own, element.injector(), clicked.mock.calls]).toEqual([
      true,
      app.injector,
      [['click']],
    ]);
    app.set({ off: true });
    expect([destroyed.mock.calls.length, app.find('input').checked, app.find('input').disabled]).toEqual([
      1,
      false,
      true,
    ]);
  });
});
