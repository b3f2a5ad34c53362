module.exports = function (config) {
  config.set({
    frameworks: ['jasmine'],
    files: [
      'node_modules/angular/angular.js',
      'node_modules/angular-route/angular-route.js',
      'node_modules/angular-sanitize/angular-sanitize.min.js',
      require.resolve('angular-mocks'),
      'shop/shop.js',
      'specs/*.spec.js',
    ],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    reporters: ['dots'],
    colors: false,
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: ['--no-sandbox', '--disable-quic'] } },
    singleRun: true,
  });
};
