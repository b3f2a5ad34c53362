// A script that is no module, in an app that is loaded by script tags.
angular.module('app', []).disableDirective('ngCloak');
