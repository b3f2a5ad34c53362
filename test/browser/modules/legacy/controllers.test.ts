import { feature } from './support/compare.ts';

feature('attributeByDefault', '1.2', {
  relies: ({ start }) => {
    const html = `<nav>a</nav><p nav>b</p><ng-pluralize count="1" when="{one: 'c'}"></ng-pluralize>`;
    return start(html, { setup: (module) => module.directive('nav', () => ({ template: '!' })) }).text();
  },
  gives: 'a!c',
});

feature('implicitRanges', '1.2', {
  relies: ({ start }) => {
    const mark = () => (_scope, element) => element.addClass('marked');
    return start('<i mark-start></i><i></i><i mark-end></i>', {
      setup: (module) => module.directive('mark', mark),
    }).all('.marked').length;
  },
  gives: 3,
  indifferent: ({ start }) =>
    start('<i mark></i>', { setup: (module) => module.directive('mark', () => () => {}) }).text(),
});

feature('isolateUnderChild', '1.2', {
  relies: ({ start }) => {
    function Page($scope) {
      $scope.title = 'Home';
    }
    const heading = () => ({ scope: { text: '=heading' }, template: '{{text}}' });
    const setup = (module) => module.controller('Page', Page).directive('heading', heading);
    return start('<p ng-controller="Page" heading="title"></p>', { setup }).text();
  },
  gives: 'Home',
  indifferent: ({ start }) =>
    start('<p alone></p>', { setup: (module) => module.directive('alone', () => ({ scope: {} })) }).text(),
});

feature('observeMissing', '1.2', {
  relies: ({ start }) => {
    const label = () => (_scope, element, attrs) => attrs.$observe('text', (text) => element.text(text ?? 'default'));
    return start('<p label></p> <p label text="own"></p>', {
      setup: (module) => module.directive('label', label),
    }).text();
  },
  gives: 'default own',
});

feature('sanitizingSet', '1.6', {
  relies: ({ start }) => {
    const to = () => (_scope, _element, attrs) => attrs.$set('href', attrs.to);
    return start('<a to="javascript:void 0"></a>', { setup: (module) => module.directive('to', to) }).find('a').href;
  },
  gives: 'unsafe:javascript:void 0',
  indifferent: ({ start }) => start(`<a ng-href="{{'javascript:1'}}"></a><a ng-href="/{{1}}"></a>`).text(),
});

feature('everPresentCallbacks', '1.3', {
  relies: ({ start }) => {
    const button = () => ({ scope: { onPress: '&?' }, link: (scope, element) => element.text(typeof scope.onPress) });
    return start('<p my-button></p>', { setup: (module) => module.directive('myButton', button) }).text();
  },
  gives: 'function',
  indifferent: ({ start }) => {
    const setup = (module) => module.directive('myButton', () => ({ scope: { onPress: '&?press' } }));
    return start('<p my-button press="1"></p>', { setup }).text();
  },
});

feature('deepLiteralBindings', '1.6', {
  relies: ({ start }) => {
    let changes = 0;
    function controller() {
      this.$onChanges = () => changes++;
    }
    const setup = (module) => module.component('myList', { bindings: { items: '<' }, controller });
    start('<my-list items="[item]"></my-list>', { setup, data: { item: { n: 1 } } }).scope.$apply('item.n = 2');
    return changes;
  },
  gives: 2,
});

feature('ignoredControllerResult', '1.3', {
  relies: ({ start }) => {
    function Page() {
      this.title = 'Home';
      return (this.items = []);
    }
    return start('<p ng-controller="Page as page">{{page.title}}</p>', {
      setup: (module) => module.controller('Page', Page),
    }).text();
  },
  gives: 'Home',
  indifferent: ({ start }) => {
    const html = '<form ng-controller="Page as page"><select ng-model="a"></select><p ng-switch="1"></p></form>';
    return start(html, { setup: (module) => module.controller('Page', class {}) }).text();
  },
});

feature('preAssignBindings', '1.5', {
  relies: ({ start }) => {
    function controller() {
      this.early = this.name;
    }
    const greeter = { bindings: { name: '@' }, controller, template: '{{$ctrl.early}}' };
    return start('<my-greeter name="Ann"></my-greeter>', {
      setup: (module) => module.component('myGreeter', greeter),
    }).text();
  },
  gives: 'Ann',
  indifferent: ({ start }) => {
    const setup = (module) => module.component('myGreeter', { bindings: { name: '@' } });
    return start('<my-greeter name="Ann"></my-greeter>', { setup }).text();
  },
});

feature('globalControllers', '1.2', {
  relies: ({ start }) => {
    window.Page = function ($scope) {
      $scope.title = 'Home';
    };
    return start('<p ng-controller="Page">{{title}}</p>').text();
  },
  gives: 'Home',
  indifferent: ({ start }) =>
    start('<p ng-controller="Page"></p>', { setup: (module) => module.controller('Page', function () {}) }).text(),
});
