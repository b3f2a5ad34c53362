// A node is linked with as little work as its directives need. A directive of the app's own needs all of it, so adding
// one that does nothing to each element gives the plain path to compare with.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { expectSame, oneOf, some } from '../../support/twins.ts';

/** By the tier that each is linked in when it stands alone. */
const MARKUP = {
  passive: ['<b #>text</b>', '<b # title="a"><i #></i></b>'],
  bare: ['<b #>{{n}}</b>', '<b # ng-bind="n"></b>', '<b # ng-click="clicks.push(row)"></b>', '<b # ng-show="n"></b>'],
  light: [
    '<b # ng-class="{ on: n }" ng-style="{ order: n }"></b>',
    '<b # ng-prop-title="n"></b>',
    '<b # ng-if="n"><i # ng-click="clicks.push(n)">{{row}}</i></b>',
    '<b # ng-show-start="n"></b><b # ng-show-end></b>',
    '<b # ng-init="own = row">{{own}}</b>',
  ],
  full: [
    '<input # ng-model="n">',
    '<a # title="{{n}}" ng-href="#{{row}}"></a>',
    '<note-card #><b #>{{n}}</b></note-card>',
  ],
};

const inRows = (pieces) => `<div ng-repeat="row in [1, 2, 3]"><p # >${pieces.join('')}</p></div>`;
const marked = (html, mark) => html.replace(/ #(?=[ >])/g, mark);

function declare(module) {
  module.directive('plain', () => () => {});
  module.component('noteCard', { transclude: true, template: '<u ng-transclude></u>' });
}

function storyOf(html) {
  const app = startApp(html, { setup: declare, data: { clicks: [] } });
  const story = [];
  for (const n of [0, 1, 2, 0, 3]) {
    app.set({ n });
    const nodes = [...app.root.querySelectorAll('b, i')];
    for (const node of nodes) node.click();
    story.push(
      app.root.innerHTML.replace(/ plain=""/g, ''),
      nodes.map((node) => angular.element(node).scope().row),
      app.scope.clicks.splice(0),
    );
  }
  return story;
}

function expectPlainStory(pieces) {
  const html = inRows(pieces);
  expect(storyOf(marked(html, ''))).toEqual(storyOf(marked(html, ' plain')));
}

it.each(Object.entries(MARKUP))('a %s node behaves as on the plain path, and as on 1.8.3', (_tier, pieces) => {
  for (const piece of pieces) expectPlainStory([piece]);
  expectSame(
    ({ note, start, declareAll }, html) => {
      const app = start(html, declareAll);
      for (const n of [0, 1, 2]) {
        app.set({ n, clicks: [] });
        for (const node of app.root.querySelectorAll('b, i')) node.click();
        note(app.scope.clicks);
        app.look();
      }
    },
    marked(inRows(pieces), ''),
    { helpers: { declareAll: declare } },
  );
});

it('nodes of any tiers, side by side, behave as on the plain path', () => {
  const property = fc.property(some(oneOf(...Object.values(MARKUP).flat()), 4, 2), expectPlainStory);
  fc.assert(property, { seed: 2, numRuns: 25 });
});
