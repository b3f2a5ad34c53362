const STORAGE_KEY = 'stockroom.changes';
const LOW_LEVEL = 10;

/** The items in data/stock.json, under the changes that this browser has saved. */
export class Stock {
  static $inject = ['$http', '$window'];
  items = [];
  categories = [];
  /** How the list is filtered and sorted. Kept here, so that it outlives a visit to an item. */
  view = { search: '', category: null, isLowOnly: false, column: 'id', isDescending: false };

  constructor($http, $window) {
    this.$http = $http;
    this.storage = $window.localStorage;
  }

  load() {
    if (this.items.length) return undefined;
    return this.$http.get('data/stock.json').then(({ data }) => {
      this.categories = Object.keys(data.notes);
      this.items = data.rows.map(([name, category, quantity, price, day], index) => ({
        id: index + 1,
        name,
        category,
        quantity,
        price,
        counted: `${day}T12:00`,
        notes: data.notes[category],
      }));
      Object.values(this.readChanges()).forEach((item) => this.put(item));
    });
  }

  find(id) {
    return this.items.find((item) => item.id === id);
  }

  isLow = (item) => item.quantity < LOW_LEVEL;

  worthOf = (items) => items.reduce((sum, { price, quantity }) => sum + price * quantity, 0);

  save(fields) {
    const item = { id: this.items.length + 1, ...fields, counted: new Date().toISOString() };
    this.storage.setItem(STORAGE_KEY, angular.toJson({ ...this.readChanges(), [item.id]: item }));
    this.put(item);
  }

  /** Makes a new array, so that a `<` binding sees the change. */
  put(item) {
    this.items = [...this.items];
    this.items[item.id - 1] = item;
  }

  readChanges() {
    return angular.fromJson(this.storage.getItem(STORAGE_KEY)) ?? {};
  }
}
