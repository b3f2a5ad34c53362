export const inspectButton = {
  controller: class {
    /** The script is fetched on first use, so nobody else pays for it. */
    async open() {
      await import('/dist/angular-inspector.js');
      angular.inspector.open();
    }
  },
  template: '<button type="button" ng-click="$ctrl.open()">Inspect</button>',
};
