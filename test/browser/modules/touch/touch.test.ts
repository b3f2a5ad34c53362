import '@dist/angular-touch';
import { expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';

const start = (html) => startApp(html, { modules: ['ngTouch'], config: { strictDi: true } });

/** Says whether the browser's own handling was prevented. */
function fire(target, type, clientX, clientY) {
  const event = type.startsWith('touch')
    ? // WebKit on a desktop cannot make a Touch.
      Object.assign(new Event(type, { cancelable: true }), { changedTouches: [{ clientX, clientY }] })
    : new MouseEvent(type, { cancelable: true, clientX, clientY });
  return !target.dispatchEvent(event);
}

function follow(pointerTypes) {
  const app = start('<p></p>');
  const [target, log] = [app.find('p'), []];
  const note = (phase) => (point) => log.push(`${phase} ${point.x},${point.y}`);
  const handlers = { start: note('start'), move: note('move'), end: note('end'), cancel: () => log.push('cancel') };
  const { bind } = app.get('$swipe');
  bind(angular.element(target), handlers, pointerTypes);
  return { log, send: (...details) => fire(target, ...details) };
}

test.each([
  [-31, 0, 'left'],
  [31, 0, 'right'],
  [30, 0, ''],
  [100, 29, 'right'],
  [100, 30, ''],
  [-400, -74, 'left'],
  [-400, -75, ''],
])('a drag of %i across and %i down is a swipe to "%s"', (across, down, side) => {
  const app = start(`<p ng-swipe-left="side = 'left'" ng-swipe-right="side = 'right'">{{side}}</p>`);
  fire(app.find('p'), 'touchstart', 500, 500);
  fire(app.find('p'), 'touchend', 500 + across, 500 + down);
  expect(app.text()).toBe(side);
});

test('the mouse swipes unless it is turned off', () => {
  const app = start(`
    <p ng-swipe-right="first = $event.type">{{first}}</p>
    <p ng-swipe-right="second = $event.type" ng-swipe-disable-mouse>{{second}}</p>`);
  for (const target of app.root.children) {
    fire(target, 'mousedown', 0, 0);
    fire(target, 'mouseup', 80, 0);
  }
  expect(app.texts('p')).toEqual(['mouseup', '']);
});

test('a drag takes over from the browser after ten pixels across', () => {
  const { log, send } = follow();
  send('pointerdown', 0, 0);
  expect([send('pointermove', 9, 0), send('pointermove', 10, 2)]).toEqual([false, true]);
  send('pointerup', 12, 2);
  expect(log).toEqual(['start 0,0', 'move 10,2', 'end 12,2']);
});

test('scrolling is left to the browser', () => {
  const { log, send } = follow();
  send('touchstart', 0, 0);
  expect(send('touchmove', 10, 11)).toBe(false);
  send('touchend', 200, 11);
  expect(log).toEqual(['start 0,0', 'cancel']);
});

test('only the chosen kinds of pointer are followed', () => {
  const { log, send } = follow(['touch']);
  send('mousedown', 1, 1);
  send('touchstart', 2, 2);
  send('touchcancel', 2, 2);
  expect(log).toEqual(['start 2,2', 'cancel']);
});

test.each([
  ['', false],
  ['ng-swipe-passive', true],
])('with "%s", touch listeners say passive: %s', (attribute, passive) => {
  const add = vi.spyOn(EventTarget.prototype, 'addEventListener');
  const app = start(`<p ng-swipe-right="side = 'right'" ${attribute}>{{side}}</p>`);
  const target = app.find('p');
  const options = add.mock.calls.filter(([type]) => /^touch(start|move)$/.test(type)).map((call) => call[2]);
  expect(options).toEqual([{ passive }, { passive }]);
  expect(Object.hasOwn(target, 'addEventListener')).toBe(false);

  fire(target, 'touchstart', 0, 0);
  expect(fire(target, 'touchmove', 40, 0)).toBe(!passive);
  fire(target, 'touchend', 80, 0);
  expect(app.text()).toBe('right');
});

test('touch listeners answer to triggerHandler and off', () => {
  const app = start('<p></p>');
  const [element, onStart] = [angular.element(app.find('p')), vi.fn()];
  app.get('$swipe').bind(element, { start: onStart }, ['touch'], { passive: true });
  element.triggerHandler('touchstart');
  element.off('touchstart');
  fire(element[0], 'touchstart', 0, 0);
  expect(onStart).toHaveBeenCalledOnce();
});
