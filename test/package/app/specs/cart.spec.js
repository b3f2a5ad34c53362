describe('the cart', function () {
  beforeEach(angular.mock.module('shop'));

  it('counts clicks', inject(function ($compile, $rootScope) {
    const cart = $compile('<shop-cart></shop-cart>')($rootScope);
    $rootScope.$digest();
    cart.find('button').triggerHandler('click');
    expect(cart.find('p').text()).toBe('1 in the cart, on gradian');
  }));

  it('talks to a mock back end', inject(function ($http, $httpBackend) {
    let price;
    $httpBackend.expectGET('/price').respond({ amount: 12 });
    $http.get('/price').then(function (response) {
      price = response.data.amount;
    });
    $httpBackend.flush();
    expect(price).toBe(12);
  }));
});
