// A late addition to the module that is already running.
angular.module('app').directive('windGauge', () => ({ scope: { knots: '@' }, template: '<p>{{knots}} knots</p>' }));
