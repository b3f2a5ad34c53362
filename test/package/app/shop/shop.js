angular
  .module('shop', ['ngRoute', 'ngSanitize'])
  .config([
    '$routeProvider',
    function ($routeProvider) {
      $routeProvider.otherwise({ template: '<shop-cart></shop-cart>' });
    },
  ])
  .component('shopCart', {
    template:
      '<p>{{$ctrl.count}} in the cart, on <span ng-bind-html="$ctrl.engine"></span></p>' +
      '<button ng-click="$ctrl.count = $ctrl.count + 1">Add</button>',
    controller: function () {
      this.count = 0;
      this.engine = '<b>' + angular.version.codeName + '</b>';
    },
  });
