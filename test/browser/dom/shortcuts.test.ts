import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { decorateService, withoutDebugInfo } from '../../support/decorators.ts';

describe('a built-in that goes straight to the node', () => {
  test.each([
    ['on', '<b ng-repeat="n in [1, 2]" ng-click="go()"></b>'],
    ['on', '<a ng-repeat="n in [1, 2]"></a>'],
    ['after', '<b ng-repeat="n in [1, 2]"></b>'],
    ['attr', '<b ng-repeat="n in [1, 2]" ng-minlength="3"></b>'],
  ])("calls a spy on jqLite's %s, for %s", (method, html) => {
    const { scope, get } = startApp();
    const spy = vi.spyOn(angular.element.prototype, method);
    onTestFinished(() => spy.mockRestore());
    scope.$apply(() => get('$compile')(`<div>${html}</div>`)(scope));
    expect(spy).toHaveBeenCalledTimes(2);
  });

  test("hands a decorator's link a jqLite list", () => {
    const setup = decorateService('ngClassDirective', ([definition]) => {
      const { link } = definition;
      definition.link = (scope, element, attrs) => link(scope, element.attr('title', 'seen'), attrs);
      return [definition];
    });
    const { find } = startApp('<p ng-repeat="n in [1]" ng-class="\'on\'"></p>', { setup });
    expect([find('p').title, find('p').classList.contains('on')]).toEqual(['seen', true]);
  });

  test("is not misled by a form's fields", () => {
    const html = `<form name="form"><input name="insertBefore"><input ng-repeat="n in [1, 2]" ng-model="text"></form>`;
    expect(startApp(html).scope.form.$getControls()).toHaveLength(2);
  });
});

describe('handlers that clones bind late', () => {
  function start(attributes = '') {
    const log = [];
    const html = `<a ng-repeat="n in list" href="" ng-click="log.push(n)" ng-mouseenter="log.push(-n)" ${attributes}></a>`;
    const app = startApp(html, { setup: withoutDebugInfo, data: { log, list: [1, 2] } });
    return { ...app, log, link: angular.element(app.root.lastElementChild) };
  }

  test("run on the row's own scope, before those that are added later", () => {
    const { link, log } = start();
    link.on('click', (event) => log.push(event.defaultPrevented));
    link[0].dispatchEvent(new MouseEvent('mouseover'));
    link[0].click();
    expect(log).toEqual([-2, 2, true]);
  });

  test('can be triggered, listed and taken off', () => {
    const { link, log } = start();
    expect(angular.element._data(link[0]).events.click).toHaveLength(2);
    link.triggerHandler('mouseenter');
    link.off('mouseenter').triggerHandler('mouseenter');
    expect(log).toEqual([-2]);
  });

  test('outlive the data of their element, and go when it is cleaned', () => {
    const { link, log, root } = start();
    link.data('note', 1).removeData().triggerHandler('click');
    const other = angular.element(root.firstElementChild).remove();
    other.triggerHandler('click');
    expect(log).toEqual([2]);
  });
});

test('elements that change classes alike each keep their own other classes', () => {
  const html = `<p ng-repeat="n in [1, 2, 3, 4]" ng-class="{on: on, last: on && $last}"></p>`;
  const { root, set } = startApp(html, { setup: withoutDebugInfo });
  root.children[1].className = 'own';
  set({ on: true });
  expect([...root.children].map(({ className }) => className)).toEqual(['on', 'own on', 'on', 'on last']);
});
