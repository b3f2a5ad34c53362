export const card = {
  transclude: { heading: 'cardHeading', actions: '?cardActions' },
  template: `
    <header>
      <h2 ng-transclude="heading"></h2>
      <div ng-transclude="actions"></div>
    </header>
    <div ng-transclude></div>`,
};

export const statTile = {
  transclude: true,
  bindings: { label: '@' },
  template: '<span>{{$ctrl.label}}</span> <strong ng-transclude></strong>',
};
