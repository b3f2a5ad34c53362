export const resourceError = angular.$$minErr('$resource');
