module.exports = require('angular');
require('angular-sanitize');
