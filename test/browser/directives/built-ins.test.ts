// With no ngMock, these go through the paths that change the DOM without calling $animate.
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('ng-if makes its element and scope anew each time, and leaves no watcher behind', () => {
  const { set, scope, text } = startApp('a<p ng-if="on" ng-init="visits = visits + 1">{{visits}}</p>z');
  const watchers = scope.$$watchersCount;
  expect([true, false, true, false].map((on) => (set({ on }), text()))).toEqual(['a1z', 'az', 'a1z', 'az']);
  expect(scope.$$watchersCount).toBe(watchers);
});

it('ng-switch shows every matching case, or else the default', () => {
  const { set, text } = startApp(
    '<p ng-switch="n"><i ng-switch-when="1">a</i><i ng-switch-default>b</i><i ng-switch-when="1|2" ng-switch-when-separator="|">c</i></p>',
  );
  expect([1, 2, 3].map((n) => (set({ n }), text()))).toEqual(['ac', 'c', 'b']);
});

it('ng-switch takes away a case that fails to link', () => {
  const { set, texts, takeErrors } = startApp(
    '<p ng-switch="n"><i ng-switch-when="1" ng-controller="Missing">a</i></p>',
  );
  for (const n of [1, 2]) set({ n });
  expect([texts('i'), takeErrors().length]).toEqual([[], 1]);
});

it('ng-include swaps templates', () => {
  const { set, text } = startApp(
    '<script type="text/ng-template" id="a">A{{n}}</script><script type="text/ng-template" id="b">B</script>|<p ng-include="name"></p>',
    { data: { n: 1 } },
  );
  expect(['a', 'b', ''].map((name) => (set({ name }), text().split('|')[1]))).toEqual(['A1', 'B', '']);
});

it('ng-show hides and shows', () => {
  const { set, find } = startApp('<p ng-show="on">a</p>');
  expect([true, false].map((on) => (set({ on }), find('p').checkVisibility()))).toEqual([true, false]);
});

it('ng-class and ng-style take back what they set, and nothing else', () => {
  const { set, find } = startApp('<p class="own" style="top: 0" ng-class="classes" ng-style="styles"></p>');
  set({ classes: ['a', { b: true }], styles: { left: '1px' } });
  set({ classes: 'b c', styles: { right: '2px' } });
  expect([find('p').className, find('p').style.cssText]).toEqual(['own b c', 'top: 0px; right: 2px;']);
});

it('never writes a class that comes and goes within one digest', () => {
  const { set, scope, find } = startApp('<p ng-class="{busy: busy}"></p>');
  const observer = new MutationObserver(() => {});
  observer.observe(find('p'), { attributes: true });
  scope.$watch('busy', () => (scope.busy = false));
  set({ busy: true });
  expect(observer.takeRecords()).toEqual([]);
});

it('ng-click updates the page, and an empty link stays on it', () => {
  const { find, text } = startApp(
    '<a href="" ng-click="n = n + 1"></a><p ng-pluralize count="n" when="{one: \'a click\', other: \'{} clicks\'}"></p>',
  );
  const click = () => [find('a').dispatchEvent(new Event('click', { cancelable: true })), text()];
  expect([click(), click()]).toEqual([
    [false, 'a click'],
    [false, '2 clicks'],
  ]);
});
