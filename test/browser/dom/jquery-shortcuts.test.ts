// Under jQuery the core goes straight to the DOM. Wrapping each function makes it take the plain path, to compare with.
import core from '@dist/angular?raw';
import { describe, expect, it, onTestFinished } from 'vitest';
import jquery3 from '../../../node_modules/jquery/dist/jquery.min.js?raw';
import jquery2 from '../../../node_modules/jquery2/dist/jquery.min.js?raw';
import jquery4 from '../../../node_modules/jquery4/dist/jquery.min.js?raw';
import { runInFrame } from '../../support/frame.ts';

const METHODS = ['after', 'append', 'attr', 'html'];

const WRAP = `window.calls = {};
  for (const [owner, name] of [...${JSON.stringify(METHODS)}.map((name) => [jQuery.fn, name]), [jQuery, 'data']]) {
    const own = owner[name];
    owner[name] = function (...args) { calls[name] = (calls[name] ?? 0) + 1; return own.apply(this, args); };
  }`;

const PAGE = `<div id="app">
  <form name="form"><input ng-if="true" ng-repeat="n in rows" name="f{{n}}" ng-model="text" ng-minlength="3"></form>
  <my-card ng-repeat="n in rows"><b>{{n}}</b></my-card>
  <my-card>a</my-card><my-card>b</my-card><my-card>c</my-card>
  <table my-body><tr><td>cell</td></tr></table>
  <p ng-repeat="n in rows"><script>window.runs = (window.runs ?? 0) + 1</script></p>
</div>`;

const START = `angular.module('app', [])
    .component('myCard', { transclude: true, template: '<i ng-transclude></i>' })
    .directive('myBody', () => ({ transclude: true, template: '<caption ng-transclude></caption>' }));
  window.scope = angular.bootstrap(document.getElementById('app'), ['app']).get('$rootScope');
  scope.$apply('rows = [1, 2, 3, 4]');
  scope.$apply('rows = [4, 1, 5]');`;

function run(...sources) {
  const page = runInFrame([...sources, START], PAGE);
  onTestFinished(() => page.frameElement.remove());
  const card = page.angular.element(page.document.querySelector('my-card b'));
  const seen = {
    markup: page.document.getElementById('app').innerHTML,
    runs: page.runs,
    fields: Object.keys(page.scope.form).filter((key) => key[0] !== '$'),
    row: card.scope().n,
    hasCard: Boolean(card.parents('my-card').data('$myCardController')),
  };
  return { page, seen };
}

describe.each([
  [2, jquery2],
  [3, jquery3],
  [4, jquery4],
])('under jQuery %i', (_, jquery) => {
  it.each([
    ['before', [WRAP, core]],
    ['after', [core, WRAP]],
  ])('a plug-in that is loaded %s the core is heard, and the page is the same', (_, sources) => {
    const [direct, wrapped] = [run(jquery, core), run(jquery, ...sources)];
    expect(direct.seen).toEqual(wrapped.seen);
    expect(direct.seen).toMatchObject({ fields: ['f1', 'f4', 'f5'], row: 4, hasCard: true });
    expect(direct.seen.runs).toBeGreaterThan(0);
    expect(Object.keys(wrapped.page.calls).sort()).toEqual([...METHODS, 'data'].sort());
    // Five rows have entered in each of three lists, and the card's template was filled in four times.
    expect([wrapped.page.calls.after >= 15, wrapped.page.calls.html >= 4, wrapped.page.calls.append >= 5]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it("rows enter without jQuery's fragments", () => {
    const { page } = run(jquery, core);
    const { createDocumentFragment } = page.document;
    let fragments = 0;
    page.document.createDocumentFragment = () => (fragments++, createDocumentFragment.call(page.document));
    const list = page.angular.element(page.document.querySelector('form')).injector().get('$compile')(
      page.document
        .createElement('ul')
        .appendChild(Object.assign(page.document.createElement('div'), { innerHTML: '<b ng-repeat="n in more"></b>' })),
    )(page.scope);
    const before = fragments;
    page.scope.$apply('more = [1, 2, 3]');
    expect([list.children().length, fragments - before]).toEqual([3, 0]);
  });

  it('a form that was cleaned and linked again gives its new controller', () => {
    const { page } = run(jquery, core);
    const form = page.angular.element(page.document.querySelector('form'));
    const [compile, first] = [form.injector().get('$compile'), form.controller('form')];
    form.empty().remove().append('<input name="late" ng-model="late">');
    compile(form)(page.scope);
    expect([form.controller('form') === first, Boolean(form.controller('form').late)]).toEqual([false, true]);
  });
});
