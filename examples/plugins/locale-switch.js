export const localeSwitch = {
  controller: class {
    static $inject = ['$intlLocale'];
    id = 'en-US';
    names = { 'en-US': 'USA', 'en-IN': 'India', 'de-CH': 'Schweiz', 'fr-FR': 'France', 'ja-JP': 'Japan' };

    constructor($intlLocale) {
      this.$intlLocale = $intlLocale;
    }
  },
  template: `
    <select aria-label="Date and number format" title="Date and number format" ng-model="$ctrl.id"
      ng-options="id as name for (id, name) in $ctrl.names" ng-change="$ctrl.$intlLocale.use($ctrl.id)"></select>`,
};
