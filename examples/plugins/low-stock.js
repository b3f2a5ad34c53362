export default {
  bindings: { items: '<', limit: '<', batch: '<', onRestock: '&' },
  controller: class {
    static $defaults = { limit: 5, batch: 25 };
  },
  template: `
    <ul>
      <li ng-repeat="item in $ctrl.items | orderBy: 'quantity' | limitTo: $ctrl.limit track by item.id">
        <div>
          <a ng-href="#!/stock/{{item.id}}">{{item.name}}</a>
          <small ng-pluralize count="item.quantity" when="{0: 'Sold out', other: '{} left'}"></small>
        </div>
        <button type="button" ng-click="$ctrl.onRestock({item, quantity: $ctrl.batch})">Add {{$ctrl.batch}}</button>
      </li>
    </ul>`,
};
