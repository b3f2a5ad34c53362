export const extrasError = angular.$$minErr('ngExtras');
