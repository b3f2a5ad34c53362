require('./page.cjs');

const isTdd = typeof suite === 'function';
require('./suite.cjs')(
  isTdd
    ? { describe: suite, it: test, beforeEach: setup, afterEach: teardown, beforeAll: suiteSetup }
    : { describe, it, beforeEach, afterEach, beforeAll: before },
);
