// AngularJS's API is described by @types/angular, and the files below add what Gradian has beyond it.
// The bare name would lead back here when this package is installed as `angular`. `angular/index.js` has no types in
// this package, so TypeScript goes on to @types/angular. Going by the global `ng` instead would freeze that global
// before @types/angular-route and its like have added to it.
import angular = require('angular/index.js');
import './directives.js';
import './extras.js';
import './inspector.js';
import './legacy.js';
import './mocks.js';
import './services.js';

export = angular;
