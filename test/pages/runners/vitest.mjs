import { createRequire } from 'node:module';
import * as vitest from 'vitest';
import '../../../dist/angular.js';
import '../../../dist/angular-mocks.js';

// Without --globals, the mocks cannot find the hooks by themselves.
if (!globalThis.beforeEach) angular.mock.install(vitest);
createRequire(import.meta.url)('./suite.cjs')(vitest);
