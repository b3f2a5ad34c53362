class ItemEditor {
  static $inject = ['$location', '$routeParams', 'stock', 'toasts'];

  constructor($location, $routeParams, stock, toasts) {
    Object.assign(this, { $location, $routeParams, stock, toasts });
  }

  $onInit() {
    const { id } = this.$routeParams;
    this.item = this.stock.find(Number(id));
    this.draft = id === 'new' ? { quantity: 1, notes: '' } : angular.copy(this.item);
    this.otherNames = this.stock.items.filter((item) => item !== this.item).map(({ name }) => name.toLowerCase());
  }

  save() {
    this.stock.save(this.draft);
    this.toasts.show(`${this.item ? 'Saved' : 'Added'} ${this.draft.name}.`);
    // A new item would otherwise be out of sight, at the end of the list.
    if (!this.item)
      Object.assign(this.stock.view, {
        search: '',
        category: null,
        isLowOnly: false,
        column: 'id',
        isDescending: true,
      });
    this.$location.path('/stock');
  }
}

export const itemEditor = { controller: ItemEditor, templateUrl: 'app/item-editor.html' };
