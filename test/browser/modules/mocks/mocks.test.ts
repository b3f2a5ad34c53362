import '@dist/angular-mocks';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';

const globalsBeforeInstall = [typeof window.module, typeof window.inject];
angular.mock.install({ beforeEach, afterEach, beforeAll, afterAll });
const { module, inject, dump, TzDate } = angular.mock;

function get(name) {
  let service;
  inject([name, (found) => (service = found)]);
  return service;
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe('module and inject', () => {
  it('become globals only once there is a runner', () => {
    expect(globalsBeforeInstall).toEqual(['undefined', 'undefined']);
    expect([window.module, window.inject]).toEqual([module, inject]);
  });

  it('refuse changes to an injector that exists', () => {
    inject();
    expect(() => module({ late: 1 })).toThrow('Injector already created');
    expect(() => inject.strictDi()).toThrow('Injector already created');
  });

  it('make the root element, as clean-up does, while angular.element is a bare spy', () => {
    inject();
    const data = vi.fn();
    const spy = vi.spyOn(angular, 'element').mockReturnValue({ data });
    const error = thrownBy(() => get('$rootElement'));
    const [[node]] = spy.mock.calls;
    spy.mockRestore();
    expect(error).toBeUndefined();
    expect(node.outerHTML).toBe('<div ng-app=""></div>');
    expect(data).toHaveBeenCalledWith('$injector', get('$injector'));
  });

  it('give every mock to a strict injector', () => {
    inject.strictDi();
    module('ngMockE2E', 'ngAnimateMock');
    const names = ['$animate', '$interval', '$log', '$httpBackend', '$componentController', '$flushPendingTasks'];
    for (const name of names) expect(get(name)).toBeTruthy();
    expect(get('$injector').strictDi).toBe(true);
  });

  it('forget inferred annotations after a test, and keep written ones', () => {
    const [inferred, rewritten] = [($q) => $q, ($q) => $q];
    inject(inferred, rewritten);
    expect(inferred.$inject).toEqual(['$q']);
    rewritten.$inject = ['$log'];
    module.$$afterEach();
    expect([inferred.$inject, rewritten.$inject]).toEqual([undefined, ['$log']]);
  });

  it('start the next test clean though a $destroy listener threw', () => {
    const context = {};
    module.$$beforeEach.call(context);
    const first = get('$rootScope');
    first.$on('$destroy', () => {
      throw new Error('in listener');
    });
    expect(module.$$afterEach).toThrow('in listener');
    module.$$beforeEach.call(context);
    expect(get('$rootScope')).not.toBe(first);
  });

  const assertion = Object.assign(new RangeError('wrong'), { actual: 1 });
  const declared = inject(() => {
    throw assertion;
  });

  it('pass on the very error, with the place of the declaration', () => {
    expect(thrownBy(declared)).toBe(assertion);
    expect(assertion.stack).toContain('Declaration Location');
  });

  it('say so when no test is running', () => {
    module.$$afterEach();
    expect(declared).toThrow('only while a test runs');
  });
});

describe('time', () => {
  it('runs tasks by time, then in the order given', () => {
    const order = [];
    const timeout = get('$timeout');
    timeout(() => order.push('late'), '20');
    timeout(() => timeout(() => order.push('nested'), 5), 5);
    timeout(() => order.push('early'), 10);
    get('$flushPendingTasks')(15);
    expect(order).toEqual(['early', 'nested']);
    expect(() => get('$verifyNoPendingTasks')('$timeout')).toThrow('type: $timeout, time: 20');
  });

  it('hints at the narrower check when no pending task is a timeout', () => {
    const hint = "$verifyNoPendingTasks('$timeout')";
    get('$rootScope').$evalAsync(() => {});
    expect(get('$timeout').verifyNoPendingTasks).toThrow(hint);
    get('$timeout')(() => {});
    expect(thrownBy(get('$timeout').verifyNoPendingTasks).message).not.toContain(hint);
  });

  it('lets an interval cancel itself', () => {
    const interval = get('$interval');
    const tick = vi.fn(() => interval.cancel(running));
    const running = interval(tick, 10);
    interval.flush(100);
    expect(tick.mock.results).toEqual([{ type: 'return', value: true }]);
  });

  it('cancels just the frames asked for, even in mid-flush', () => {
    const request = get('$$rAF');
    const ran = [];
    const cancels = ['a', 'b', 'c', 'd'].map((name) =>
      request(() => {
        ran.push(name);
        cancels[3]();
      }),
    );
    cancels[0]();
    cancels[1]();
    request.flush();
    expect(ran).toEqual(['c']);
  });
});

describe('$log', () => {
  it('records through a spy, and names what is left', () => {
    const log = get('$log');
    vi.spyOn(log, 'warn');
    log.warn('low', 3);
    expect(log.warn.logs).toEqual([['low', 3]]);
    expect(log.assertEmpty).toThrow('$log.warn: low');
    log.reset();
    expect(log.assertEmpty).not.toThrow();
  });
});

describe('scopes', () => {
  it('counts a tree 10,000 deep', () => {
    const root = angular.injector(['ng', 'ngMock']).get('$rootScope');
    let scope = root;
    for (let depth = 0; depth < 10_000; depth++) scope = scope.$new(true);
    scope.$watch('leaf');
    expect([root.$countChildScopes(), root.$countWatchers()]).toEqual([10_000, 1]);
  });

  it('leaves Object.prototype alone when the root scope is a plain stand-in', () => {
    const standIn = ['$provide', (provide) => void provide.value('$rootScope', {})];
    expect(angular.injector(['ng', standIn, 'ngMock']).get('$rootScope').$countWatchers()).toBe(0);
    expect('$countWatchers' in {}).toBe(false);
  });

  it('dumps each scope under its parent', () => {
    const parent = Object.assign(get('$rootScope').$new(), { list: [1] });
    const child = Object.assign(parent.$new(), { name: 'x' });
    expect(dump(parent)).toBe(`Scope(${parent.$id}): {\n  list: [1]\n  Scope(${child.$id}): {\n    name: "x"\n  }\n}`);
  });
});

describe('$componentController', () => {
  it('binds after the constructor and leaves $onInit to the test', () => {
    const $onInit = vi.fn();
    class Badge {
      count = 0;
      $onInit = $onInit;
    }
    module(['$compileProvider', (provider) => void provider.component('badge', { controller: Badge })]);
    expect(get('$componentController')('badge', null, { count: 4 }).count).toBe(4);
    expect($onInit).not.toHaveBeenCalled();
  });
});

describe('TzDate', () => {
  it.each(['2021-03-14T10:30:00Z', '20210314T1030Z', '2021-03-14T16:00:00.000+05:30', '2021-03-14T08-0230'])(
    "reads %s in its own zone, on a day when the machine's clocks change",
    (text) => expect(get('$filter')('date')(new TzDate(-2, text), 'EEE HH:mm Z')).toBe('Sun 12:30 +0200'),
  );

  it('reads years before the year 0', () => {
    expect(new TzDate(1, '-0044-03-15').getFullYear()).toBe(-44);
  });

  it('refuses text without a zone', () => {
    expect(() => new TzDate(0, '2021-03-14T10:30')).toThrow("cannot read '2021-03-14T10:30'");
  });
});

describe('ngAnimateMock', () => {
  it('records calls, and holds their promises until a flush', () => {
    module('ngAnimateMock');
    const animate = get('$animate');
    const element = angular.element('<p>');
    const finished = vi.fn();
    animate.addClass(element, 'on').then(finished);
    get('$rootScope').$digest();
    expect(animate.queue.map(({ event, args }) => [event, args[1]])).toEqual([['addClass', 'on']]);
    expect(finished).not.toHaveBeenCalled();
    animate.flush();
    expect(finished).toHaveBeenCalledOnce();
    expect(animate.flush).toThrow('No pending animations');
  });
});

describe('browserTrigger', () => {
  function heard(html, selector, ...args) {
    const root = angular.element(`<div>${html}</div>`)[0];
    const events = [];
    for (const type of ['click', 'change', 'keydown']) root.addEventListener(type, (event) => events.push(event), true);
    browserTrigger(root.querySelector(selector), ...args);
    return events;
  }

  it.each([
    ['<input type="email">', 'change'],
    ['<textarea></textarea>', 'change'],
    ['<input type="submit">', 'click'],
    ['<p></p>', 'click'],
  ])('picks the usual event for %s', (html, type) => {
    expect(heard(html, '*').map((event) => event.type)).toEqual([type]);
  });

  it('chooses an option inside a group', () => {
    const [event] = heard('<select><option>a<optgroup><option id="b">b</select>', '#b');
    expect([event.type, event.target.value]).toEqual(['change', 'b']);
  });

  it('carries keys and positions', () => {
    const [key] = heard('<input>', 'input', 'keydown', { which: 27, keys: ['alt'] });
    const [click] = heard('<p></p>', 'p', 'click', { x: 3, y: 4 });
    expect([key.which, key.altKey, key.ctrlKey, click.clientX, click.screenY]).toEqual([27, true, false, 3, 4]);
  });
});
