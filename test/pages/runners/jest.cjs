require('../../../dist/angular.js');
require('../../../dist/angular-mocks.js');
require('./suite.cjs')(globalThis);
