// Written against @types/angular, with no knowledge of Gradian.
import * as angular from 'angular';
import { IComponentOptions, IController, IHttpService, module as defineModule } from 'angular';

class Cart implements IController {
  static $inject = ['$http', '$scope'];
  items: string[] = [];

  constructor($http: IHttpService, $scope: ng.IScope) {
    $http.get<string[]>('/items').then(({ data }) => (this.items = data));
    $scope.$on('$destroy', angular.noop);
  }
}

interface RowScope extends angular.IScope {
  row: number;
}

const row = (): angular.IDirective<RowScope> => ({
  link: (scope, element: JQLite) => element.text(scope.row.toFixed()),
});
const cart: IComponentOptions = { controller: Cart, bindings: { items: '<' } };
export const shop: angular.IModule = defineModule('shop', []).component('cart', cart).directive('row', row);

declare module 'angular' {
  interface IRootScopeService {
    user: string;
  }
}
angular.injector(['ng']).get('$rootScope').user.toUpperCase();
