export const sanitizeError = angular.$$minErr('$sanitize');
