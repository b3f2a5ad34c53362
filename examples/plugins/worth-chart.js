class WorthChart {
  static $defaults = { limit: 5 };

  $onChanges() {
    const totals = new Map();
    for (const { category, price, quantity } of this.items) {
      totals.set(category, (totals.get(category) ?? 0) + price * quantity);
    }
    const most = Math.max(...totals.values());
    this.bars = [...totals].map(([category, worth]) => ({ category, worth, share: `${(100 * worth) / most}%` }));
  }
}

export default {
  bindings: { items: '<', limit: '<' },
  controller: WorthChart,
  template: `
    <ul>
      <li ng-repeat="bar in $ctrl.bars | orderBy: '-worth' | limitTo: $ctrl.limit track by bar.category">
        <span>{{bar.category}}</span>
        <span class="number quiet">{{bar.worth | currency:'€':0}}</span>
        <span class="bar" ng-style="{'--share': bar.share}"></span>
      </li>
    </ul>`,
};
