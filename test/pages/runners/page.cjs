// For runners with no DOM of their own. Here `window` is not the global object, and `angular` is not a global.
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('', { url: 'http://localhost/' });
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
}
require('../../../dist/angular.js');
require('../../../dist/angular-mocks.js');
