// Written against @types/angular-mocks and @types/angular-route.
import * as angular from 'angular';
import 'angular-mocks';
import 'angular-route';

angular.mock.module(($routeProvider: ng.route.IRouteProvider) => $routeProvider.when('/', { template: '' }));
angular.mock.inject(($httpBackend: ng.IHttpBackendService, $componentController: ng.IComponentControllerService) => {
  $httpBackend.expectGET('/items').respond([]);
  $componentController<{ items: string[] }, object>('cart', {}, {}).items.push('tea');
});
