module.exports = {
  testEnvironment: 'jsdom',
  roots: ['specs'],
  setupFilesAfterEnv: ['angular', 'angular-route', 'angular-sanitize', 'angular-mocks', './shop/shop.js'],
};
