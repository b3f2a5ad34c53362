import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../support/app.ts';

const withoutDebugInfo = (module) =>
  module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]);
const decorate = (name, decorator) => (module) => module.decorator(name, ['$delegate', decorator]);

/** Decorates a function service so that each call's arguments are recorded. */
const recording = (name, calls) =>
  decorate(name, (service) => Object.assign((...args) => (calls.push(args), service(...args)), service));

function countInsertions(root, change) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true, subtree: true });
  change();
  return observer
    .takeRecords()
    .flatMap(({ addedNodes }) => [...addedNodes])
    .filter((node) => node.nodeName === 'P').length;
}

describe('changes that skip $animate', () => {
  const html = `<p ng-repeat="n in list" ng-class="{on: on}" ng-show="on">{{n}}</p>`;
  const exercise = (app) => [{ list: [1, 2], on: true }, { list: [2, 1], on: false }, { list: [] }].forEach(app.set);

  test.each(['enter', 'move', 'leave', 'addClass', 'removeClass'])('reach a spy on %s that is added late', (method) => {
    const app = startApp(html);
    const spy = vi.spyOn(app.get('$animate'), method);
    exercise(app);
    expect(spy).toHaveBeenCalled();
  });

  test('reach a spy on setClass', () => {
    const app = startApp('<input ng-model="name">');
    const spy = vi.spyOn(app.get('$animate'), 'setClass');
    app.find('input').dispatchEvent(new Event('blur'));
    expect(spy.mock.calls.map(([, added]) => added)).toEqual(['ng-touched']);
  });

  test('reach a decorated queue', () => {
    const events = new Set();
    const setup = decorate('$$animateQueue', (queue) => ({
      ...queue,
      push: (...args) => (events.add(args[1]), queue.push(...args)),
    }));
    exercise(startApp(html, { setup }));
    expect([...events].sort()).toEqual(['addClass', 'enter', 'leave', 'move', 'removeClass']);
  });

  test('ask a decorated $$rAF for a frame', () => {
    const calls = [];
    exercise(startApp(html, { setup: recording('$$rAF', calls) }));
    expect(calls.length).toBeGreaterThan(0);
  });
});

describe('the fewest moves in ng-repeat', () => {
  const start = () => startApp('<p ng-repeat="n in list">{{n}}</p>', { data: { list: [1, 2, 3, 4, 5, 6] } });

  test('are two for a swap', () => {
    const app = start();
    expect(countInsertions(app.root, () => app.set({ list: [1, 5, 3, 4, 2, 6] }))).toBe(2);
    expect(app.text()).toBe('153426');
  });

  test('give way to the moves that an animation expects', () => {
    const app = start();
    const move = vi.spyOn(app.get('$animate'), 'move');
    app.set({ list: [1, 5, 3, 4, 2, 6] });
    expect(move.mock.calls.map(([row]) => row.text())).toEqual(['5', '3', '4']);
  });

  test('give way when other code has reordered the rows', () => {
    const app = start();
    const row = app.find('p');
    app.root.append(row, row.nextSibling);
    app.set({ list: [1, 2, 3, 4, 5, 6, 7] });
    expect(app.text()).toBe('1234567');
  });
});

describe('attributes that clones share', () => {
  test.each([
    ['another directive', 'ng-show="true" probe', (link) => (module) => module.directive('probe', () => link)],
    [
      'a decorator of a built-in',
      'ng-show="true"',
      (link) => decorate('ngShowDirective', ([show]) => [{ ...show, compile: () => link }]),
    ],
  ])('are copied for %s', (_, attributes, setupWith) => {
    const link = (scope, _element, attrs) => attrs.$set('title', `row ${scope.n}`);
    const app = startApp(`<p ng-repeat="n in [1, 2]" ${attributes}></p>`, { setup: setupWith(link) });
    expect([...app.root.querySelectorAll('p')].map(({ title }) => title)).toEqual(['row 1', 'row 2']);
  });

  test("show what another directive's compile has rewritten", () => {
    const setup = (module) =>
      module.directive('ngBind', () => ({ compile: (_element, attrs) => void (attrs.ngBind += ' * 10') }));
    expect(startApp('<p ng-repeat="n in [1, 2]" ng-bind="n"></p>', { setup }).text()).toBe('1020');
  });
});

describe("a row's closing comment", () => {
  const namesIn = ({ root }) => [...root.childNodes].map(({ nodeName }) => nodeName).join(' ');

  test('is there with and without debug info', () => {
    const html = '<p ng-repeat="n in [1, 2]">{{n}}</p>';
    expect(namesIn(startApp(html, { setup: withoutDebugInfo }))).toBe('#comment P #comment P #comment');
    expect(namesIn(startApp(html))).toBe('#comment P #comment P #comment');
  });

  test('lets the siblings that a directive adds leave with the row', () => {
    const setup = (module) =>
      withoutDebugInfo(module).directive('tail', () => (_scope, element) => element.parent().after('<i>!</i>'));
    const app = startApp('<p ng-repeat="n in list"><b tail>{{n}}</b></p>', { setup, data: { list: [1, 2] } });
    app.set({ list: [2] });
    expect(app.text()).toBe('2!');
  });
});

describe('what rows parse only once', () => {
  test('is parsed for each when $parse is decorated', () => {
    const calls = [];
    startApp('<p ng-repeat="n in [1, 2, 3]" ng-class="tone"></p>', { setup: recording('$parse', calls) });
    expect(calls.filter(([source]) => source === 'tone')).toHaveLength(3);
  });

  test('is interpolated for each when $interpolate is decorated', () => {
    const calls = [];
    const setup = (module) => recording('$interpolate', calls)(module).component('tag', { bindings: { text: '@' } });
    startApp('<tag ng-repeat="n in [1, 2, 3]" text="{{n}}"></tag>', { setup });
    expect(calls.filter(([text, mustHaveExpression]) => text === '{{n}}' && !mustHaveExpression)).toHaveLength(3);
  });
});

test("built-ins go through a decorated $controller and the scope prototype's $watch", () => {
  const calls = [];
  const app = startApp('<p ng-if="shown" ng-class="tone">{{text}}<input ng-model="text"></p>', {
    setup: recording('$controller', calls),
  });
  const watch = vi.spyOn(Object.getPrototypeOf(app.scope), '$watch');
  app.set({ shown: true });
  expect(calls).toHaveLength(1);
  expect(watch.mock.calls.map(([source]) => source.exp)).toEqual(expect.arrayContaining(['tone', '{{text}}']));
});

test('a cloned template follows a function that returns another, and keeps nothing of an earlier use', () => {
  const setup = (module) =>
    module.directive('note', () => ({
      template: (_element, attrs) => `<b>${attrs.note}</b>`,
      compile: (element) => void element.find('b').append('!'),
    }));
  expect(startApp('<p note="a"></p><p note="a"></p><p note="b"></p>', { setup }).texts('b')).toEqual([
    'a!',
    'a!',
    'b!',
  ]);
});

describe("orderBy's last order", () => {
  const rowsOf = (...values) => values.map((value, id) => ({ id, value }));
  const idsOf = (rows) => rows.map(({ id }) => id).join('');

  test('is dropped when a key, a date or the direction changes', () => {
    const orderBy = startApp().get('orderByFilter');
    const rows = rowsOf(new Date(1), new Date(2), new Date(3));
    expect(idsOf(orderBy(rows, 'value'))).toBe('012');
    rows[1].value.setTime(4);
    expect(idsOf(orderBy(rows, 'value'))).toBe('021');
    rows[0].value = new Date(5);
    expect(idsOf(orderBy(rows, 'value'))).toBe('210');
    expect(idsOf(orderBy(rows, '-value'))).toBe('012');
  });

  test('is not used with a comparator, whose answers may change', () => {
    const orderBy = startApp().get('orderByFilter');
    const rows = rowsOf(1, 2);
    let sign = 1;
    const compare = (a, b) => sign * (a.value - b.value);
    expect(idsOf(orderBy(rows, 'value', false, compare))).toBe('01');
    sign = -1;
    expect(idsOf(orderBy(rows, 'value', false, compare))).toBe('10');
  });
});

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
    const setup = decorate('ngClassDirective', ([definition]) => {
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

describe('the rows of a long list', () => {
  function start(listener, setup) {
    const { scope } = startApp('', { setup });
    const rows = Array.from({ length: 60 }, () => scope.$new());
    for (const row of rows) row.$watch('a', listener);
    scope.$digest();
    return { scope, row: rows[58] };
  }

  test('call a decorated $parse for each read', () => {
    let reads = 0;
    const counted = (read) => Object.assign((...args) => (reads++, read(...args)), read);
    const setup = decorate('$parse', (parse) => (source) => (source === 'a' ? counted(parse(source)) : parse(source)));
    const { scope } = start(() => {}, setup);
    reads = 0;
    scope.$digest();
    expect(reads).toBe(60);
  });

  test('see a value come back after their listener has corrected it', () => {
    const seen = [];
    const { scope, row } = start((value, _previous, own) => {
      if (value) seen.push(value);
      if (value > 5) own.a = 5;
    });
    for (const value of [9, 9]) scope.$apply(() => (row.a = value));
    expect(seen).toEqual([9, 5, 9, 5]);
  });

  test('follow a library that swaps their watchers in place', () => {
    const seen = [];
    const { scope, row } = start(() => {});
    const donor = scope.$new();
    donor.$watch('b', (value) => seen.push(value));
    scope.$digest();
    row.$$watchers[0] = donor.$$watchers.pop();
    row.b = 'new';
    scope.$digest();
    expect(seen).toEqual([undefined, 'new']);
  });
});

test("filter's search agrees with comparing in lower case", () => {
  const filter = startApp().get('filterFilter');
  const text = fc.string({ unit: fc.constantFrom(...'kKiIsS.*\\[-]\u212A\u0130\u0131\u017F\u0307'), maxLength: 4 });
  const property = fc.property(fc.array(text), text, (items, query) => {
    expect(filter(items, query)).toEqual(items.filter((item) => item.toLowerCase().includes(query.toLowerCase())));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('$browser knows of an address that changed while nobody listened', () => {
  const { get, scope } = startApp();
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  history.replaceState({ step: 1 }, '', '#moved');
  scope.$digest();
  expect(get('$browser').state()).toEqual({ step: 1 });
  const heard = [];
  get('$browser').onUrlChange((_url, state) => heard.push(state));
  scope.$digest();
  history.replaceState({ step: 2 }, '', '#again');
  scope.$digest();
  expect(heard).toEqual([{ step: 2 }]);
});
