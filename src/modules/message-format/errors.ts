export const interpolateError = angular.$$minErr('$interpolate');
