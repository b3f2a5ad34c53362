class StockList {
  static $inject = ['$scope', 'filterFilter', 'orderByFilter', 'stock'];

  constructor($scope, filter, orderBy, stock) {
    Object.assign(this, { $scope, filter, orderBy, stock, view: stock.view });
  }

  $onInit() {
    this.$scope.$watchCollection(
      () => this.view,
      () => this.refresh(),
    );
  }

  refresh() {
    const { search, category, isLowOnly, column, isDescending } = this.view;
    const { items, isLow, worthOf } = this.stock;
    const matches = this.filter(items, { name: search, category: category ?? undefined });
    this.rows = this.orderBy(isLowOnly ? matches.filter(isLow) : matches, column, isDescending);
    this.worth = worthOf(this.rows);
    this.lowCount = this.rows.filter(isLow).length;
    this.soldOutCount = this.rows.filter((item) => !item.quantity).length;
    this.units = this.rows.reduce((sum, item) => sum + item.quantity, 0);
  }

  sort(column) {
    this.view.isDescending = this.view.column === column && !this.view.isDescending;
    this.view.column = column;
  }

  directionOf(column) {
    if (column !== this.view.column) return 'none';
    return this.view.isDescending ? 'descending' : 'ascending';
  }

  clear() {
    Object.assign(this.view, { search: '', category: null, isLowOnly: false });
  }
}

export const stockList = { controller: StockList, templateUrl: 'app/stock-list.html' };

/** Makes a column's heading a button that sorts the list. */
export const sortBy = () => ({
  restrict: 'A',
  require: '^^stockList',
  transclude: true,
  scope: { column: '@sortBy' },
  template: '<button type="button" ng-click="list.sort(column)" ng-transclude></button>',
  link(scope, element, attrs, list) {
    scope.list = list;
    scope.$watch('list.directionOf(column)', (direction) => attrs.$set('ariaSort', direction));
  },
});
