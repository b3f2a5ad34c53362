require('jasmine-core').installGlobals();
require('./page.cjs');
require('./suite.cjs')(globalThis);

const results = [];
jasmine.getEnv().addReporter({
  specDone: ({ description, status, failedExpectations: [failure] }) =>
    void results.push({ title: description, status, stack: failure && `${failure.message}\n${failure.stack}` }),
  jasmineDone: () => console.log(JSON.stringify(results)),
});
jasmine.getEnv().execute();
