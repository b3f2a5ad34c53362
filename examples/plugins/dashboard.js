class Dashboard {
  static $inject = ['plugins', 'stock', 'toasts'];
  /** While this is null, each plug-in falls back on its own `$defaults`. */
  limit = null;

  constructor(plugins, stock, toasts) {
    Object.assign(this, { plugins, stock, toasts });
  }

  restock = ({ item, quantity }) => {
    this.stock.save({ ...item, quantity: item.quantity + quantity });
    this.toasts.show(`Added ${quantity} to ${item.name}.`);
  };
}

export const dashboard = { controller: Dashboard, templateUrl: 'plugins/dashboard.html' };

/** Makes a button a switch. The directives among its `hostAttributes` run as if the template had them. */
export const toggle = () => ({
  restrict: 'A',
  scope: true,
  bindToController: { isOn: '=toggle' },
  controller: class {},
  controllerAs: '$toggle',
  hostAttributes: {
    type: 'button',
    role: 'switch',
    class: 'switch',
    'aria-checked': '{{$toggle.isOn}}',
    'ng-class': '{on: $toggle.isOn}',
    'ng-click': '$toggle.isOn = !$toggle.isOn',
  },
});
