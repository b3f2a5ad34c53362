/** Short notices that go away by themselves. */
export class Toasts {
  static $inject = ['$timeout'];
  list = [];

  constructor($timeout) {
    this.$timeout = $timeout;
  }

  show(text) {
    const toast = { text };
    this.list = [...this.list.slice(-2), toast];
    this.$timeout(() => this.dismiss(toast), 5000);
  }

  dismiss(toast) {
    this.list = this.list.filter((other) => other !== toast);
  }
}

class Shell {
  static $inject = ['$location', '$route', 'menu', 'toasts'];
  version = angular.version;

  constructor($location, $route, menu, toasts) {
    Object.assign(this, { $location, $route, menu, toasts });
  }

  isAt(link) {
    return this.$location.path().startsWith(link.path);
  }
}

export const appShell = { transclude: true, controller: Shell, templateUrl: 'app/shell.html' };
