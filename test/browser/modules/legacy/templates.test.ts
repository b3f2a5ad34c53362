import { agrees, feature } from './support/compare.ts';

feature('falseWords', '1.2', {
  relies: ({ start }) =>
    ['no', 'False', '0', [], [0], 'yes', [{}]].map((value) => {
      const app = start('<i ng-show="value"></i><b ng-hide="value"></b><u ng-if="value"></u>', { data: { value } });
      return app
        .all(':not(.ng-hide)')
        .map((node) => node.localName)
        .join('');
    }),
  gives: ['b', 'b', 'b', 'b', 'b', 'iu', 'iu'],
  indifferent: ({ start }) => start('<i ng-show="1"></i><i ng-if="[1]"></i><i ng-hide="0"></i>').text(),
});

agrees('an array is judged only when it is replaced', '1.2', ({ start }) => {
  const app = start('<p ng-if="items">{{items}}</p>', { data: { items: [] } });
  app.scope.items.push('a');
  app.set();
  return app.root.innerHTML.replace(/ class=".*?"/g, '');
});

feature('sortedRepeatKeys', '1.3', {
  relies: ({ start }) => start('<i ng-repeat="(key, _) in {b: 1, a: 1, 10: 1, 9: 1}">{{key}} </i>').text(),
  gives: '10 9 a b',
  indifferent: ({ start }) =>
    start('<i ng-repeat="(key, _) in {a: 1, b: 2}"></i><i ng-repeat="n in [2, 1]"></i>').text(),
});

feature('wrappedText', '1.5', {
  relies: ({ start }) => {
    const box = () => ({ transclude: true, template: 'own<p ng-transclude></p>' });
    const app = start(`<div box>a<b>b</b> </div><div ng-include="'part'"></div>`, {
      setup: (module) => module.directive('box', box),
      reply: () => [200, '{{1}}<i></i>'],
    });
    return app.all('span').map((span) => span.textContent);
  },
  gives: ['a', '1'],
});

feature('trimmedAttributes', '1.5', {
  relies: ({ start }) => start(`<p ng-switch="'a'"><i ng-switch-when=" a ">found</i></p>`).text(),
  gives: 'found',
});

feature('jsonInText', '1.5', {
  relies: ({ start }) =>
    start('{{price}}|{{method}}', { data: { price: { cents: 5, toString: () => '5c' }, method() {} } }).text(),
  gives: '{"cents":5}|',
  indifferent: ({ start }) => start('{{[1]}} {{plain}} {{day}}', { data: { plain: {}, day: new Date() } }).text(),
});

feature('bindCallsToString', '1.5', {
  relies: ({ start }) =>
    start('<i ng-bind="list"></i>|<i ng-bind="plain"></i>', { data: { list: [1, 2], plain: {} } }).text(),
  gives: '1,2|[object Object]',
  indifferent: ({ start }) =>
    start('<i ng-bind="1"></i><i ng-bind="own"></i>', { data: { own: { toString: () => 'a' } } }).text(),
});

feature('partialAttributes', '1.2', {
  relies: ({ start }) => start('<p ng-attr-title="by {{author}}"></p>').find('p').title,
  gives: 'by ',
  indifferent: ({ start }) => start('<p ng-attr-title="by {{1}}" lang="a{{none}}"></p>').text(),
});

feature('interpolationParts', '1.2', {
  relies: ({ start }) =>
    start()
      .get('$interpolate')('a{{b}}{{c}}d')
      .parts.map((part) => (part.exp ? [part.exp, part({ b: 1, c: 2 })] : part)),
  gives: ['a', ['b', 1], ['c', 2], 'd'],
  indifferent: ({ start }) => start('a{{1}}<p title="b{{2}}"></p>').text(),
});

feature('stableTrustedUrls', '1.6', {
  relies: ({ start }) => {
    const trusting = function ($rootScope, $sce) {
      $rootScope.address = () => $sce.trustAsResourceUrl('#page');
    };
    return start('<a ng-href="{{address()}}"></a>', { setup: (module) => module.run(trusting) }).find('a').hash;
  },
  gives: '#page',
  indifferent: ({ start }) => String(start('<a ng-href="#{{1}}"></a>').get('$sce').trustAsResourceUrl('#other')),
});

feature('noTranscludeFallback', '1.4', {
  relies: ({ start }) => {
    const box = () => ({ transclude: true, template: '<p ng-transclude>spare</p>' });
    return start('<div box></div>', { setup: (module) => module.directive('box', box) }).text();
  },
  gives: '',
  indifferent: ({ start }) => {
    const box = () => ({ transclude: true, template: '<p ng-transclude> </p>' });
    return start('<div box></div>', { setup: (module) => module.directive('box', box) }).text();
  },
});

feature('blankTransclusion', '1.5', {
  relies: ({ start }) => {
    const box = () => ({ transclude: true, template: '<p ng-transclude>spare</p>' });
    const app = start('<div box> </div><div box></div>', { setup: (module) => module.directive('box', box) });
    return app.all('p').map((node) => node.textContent);
  },
  gives: [' ', 'spare'],
  indifferent: ({ start }) => {
    const box = () => ({ transclude: true, template: '<p ng-transclude></p>' });
    return start('<div box> </div>', { setup: (module) => module.directive('box', box) }).text();
  },
});

feature('transclusionParent', '1.2', {
  relies: ({ start }) => {
    const box = () => ({ scope: { name: '@box' }, transclude: true, template: '<p ng-transclude></p>' });
    const setup = (module) => module.directive('box', box);
    return start('<div box="inner">{{$parent.name}}</div>', { setup, data: { name: 'outer' } }).text();
  },
  gives: 'outer',
  indifferent: ({ start }) => {
    const box = () => ({ scope: {}, transclude: true, template: '<p ng-transclude></p>' });
    const app = start('<div ng-if="!gone"><div box>{{1}}</div></div>', {
      setup: (module) => module.directive('box', box),
    });
    app.set({ gone: true });
    return app.text();
  },
});

agrees('transcluded content ends with its directive', '1.2', ({ start }) => {
  const log = [];
  const box = () => ({ scope: {}, transclude: true, template: '<p ng-transclude></p>' });
  const ending = () => (scope) => scope.$on('$destroy', () => log.push('ended'));
  const app = start('<div ng-if="!gone"><div box><i ending>{{gone}}</i></div></div>', {
    setup: (module) => module.directive('box', box).directive('ending', ending),
  });
  app.set({ gone: true });
  return [log[0], app.text(), app.errors];
});

feature('switchChange', '1.2', {
  relies: ({ start }) => start('<p ng-switch="1" change="seen = true"><i ng-switch-when="1"></i></p>').scope.seen,
  gives: true,
  indifferent: ({ start }) => start('<p ng-switch="1"><i ng-switch-when="1"></i></p>').text(),
});

feature('literalStyles', '1.2', {
  relies: ({ start }) => start('<style>/* {{1}} */</style>').text(),
  gives: '/* {{1}} */',
  indifferent: ({ start }) => start('<style>u {}</style>').text(),
});

feature('namedAnchorsFollow', '1.3', {
  relies: ({ start }) => {
    const app = start('<a name="top" href=""></a>');
    let isPrevented;
    app.root.addEventListener('click', (event) => ((isPrevented = event.defaultPrevented), event.preventDefault()));
    app.find('a').click();
    return isPrevented;
  },
  gives: false,
  indifferent: ({ start }) => start('<a name="top"></a><a href=""></a>').text(),
});

feature('selfClosingTags', '1.6', {
  relies: ({ start }) => {
    const pair = () => ({ replace: true, template: '<p><i class="a"/><br/><b/></p>' });
    const app = start('<div pair></div>', { setup: (module) => module.directive('pair', pair) });
    return [app.find('p').children.length, app.get('$compile')('<i/><b/>')(app.scope).length];
  },
  gives: [3, 2],
  indifferent: ({ start }) => String(start().get('$compile')('<p><br/><i/></p>')),
});
