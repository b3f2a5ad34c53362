/** Shared by every instance, so that a delivery is not received twice by switching the plug-in off and on. */
const received = new Set();

class DeliveryList {
  static $inject = ['$http'];
  static $defaults = { limit: 4 };

  constructor($http) {
    this.$http = $http;
  }

  // With ngExtras the view follows `await`, with no call to $apply.
  async $onInit() {
    try {
      const { data } = await this.$http.get('data/deliveries.json');
      this.deliveries = data;
    } catch {
      this.hasFailed = true;
    }
  }

  isDue = ({ itemId }) => !received.has(itemId);

  itemOf({ itemId }) {
    return this.items.find(({ id }) => id === itemId);
  }

  receive(delivery) {
    received.add(delivery.itemId);
    this.onRestock({ item: this.itemOf(delivery), quantity: delivery.quantity });
  }
}

export default {
  bindings: { items: '<', limit: '<', onRestock: '&' },
  controller: DeliveryList,
  template: `
    <p class="empty" ng-if="$ctrl.hasFailed">The deliveries could not be loaded.</p>
    <p class="empty" ng-else-if="!$ctrl.deliveries">Loading…</p>
    <p class="empty" ng-else-if="!$ctrl.deliveries.some($ctrl.isDue)">Everything has arrived.</p>
    <ul ng-else>
      <li ng-repeat="delivery in $ctrl.deliveries | filter: $ctrl.isDue | limitTo: $ctrl.limit">
        <div>
          {{$ctrl.itemOf(delivery).name}}
          <small>{{delivery.quantity | number}} due {{delivery.due | date:'longDate'}}</small>
        </div>
        <button type="button" ng-click="$ctrl.receive(delivery)">Receive</button>
      </li>
    </ul>`,
};
