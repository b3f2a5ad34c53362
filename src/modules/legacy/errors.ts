export const legacyError = angular.$$minErr('$legacy');
