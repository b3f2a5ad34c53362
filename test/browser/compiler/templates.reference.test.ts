import { same } from '../../support/twins.ts';

same('ng-if or ng-repeat on the root of a fetched template stands inside the directive', ({ note, start }) => {
  for (const [onRoot, onHost] of [
    ['ng-if="true"', ''],
    ['ng-repeat="n in [1, 2]"', ''],
    ['ng-if="true"', 'ng-repeat="row in rows"'],
  ]) {
    for (const transclude of [false, true]) {
      for (const scope of [false, true, {}]) {
        const slot = transclude ? '<i ng-transclude></i>' : '';
        const app = start(`<x-card ${onHost} size="page.size">{{owner}}</x-card>`, (module) => {
          module.run(($templateCache) => $templateCache.put('card.html', `<p ${onRoot}>{{owner}}:${slot};</p>`));
          module.directive('card', () => ({
            templateUrl: 'card.html',
            replace: true,
            transclude,
            scope,
            bindToController: { size: '=' },
            controllerAs: 'card',
            controller: function ($scope) {
              $scope.owner = 'card';
              this.$onInit = () => (this.size = 'large');
            },
          }));
        });
        // The first row waits for the template, and the second finds it there.
        for (const rows of [[1], [1, 2]]) {
          app.set({ rows, owner: 'page', page: {} });
          note(onRoot, onHost, transclude, scope, app.root.textContent, app.scope.page);
        }
      }
    }
  }
});
