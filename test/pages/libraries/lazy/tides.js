// A new module, with a dependency and each kind of registration.
angular.module('units', []).filter('metres', () => (value) => `${value} m`);

class Tides {
  static $inject = ['gauge', '$rootScope'];
  constructor(gauge, $rootScope) {
    this.level = gauge.level;
    this.title = $rootScope.title;
  }
}

angular
  .module('tides', ['units'])
  .constant('PORT', 'Bergen')
  .provider('gauge', function () {
    this.$get = () => ({ level: this.level });
  })
  .config(['gaugeProvider', (provider) => (provider.level = 1.5)])
  .run(['$rootScope', 'PORT', ($rootScope, port) => ($rootScope.title = `Tides at ${port}`)])
  .controller('Tides', Tides)
  .component('tideLevel', { bindings: { metres: '<' }, template: '<p>{{$ctrl.metres | metres}}</p>' });
