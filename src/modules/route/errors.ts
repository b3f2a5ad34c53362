export const routeError = angular.$$minErr('ngRoute');
