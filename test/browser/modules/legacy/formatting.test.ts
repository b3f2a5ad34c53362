import { agrees, feature } from './support/compare.ts';

feature('statefulFilters', '1.2', {
  relies: ({ start }) => {
    const words = {};
    function greeting() {
      return this.name;
    }
    const setup = (module) =>
      module.filter('translate', () => (key) => words[key] ?? key).filter('greeting', () => greeting);
    const app = start(`{{'yes' | translate}} {{1 | greeting}}`, { setup, data: { name: 'Ann' } });
    words.yes = 'ja';
    app.set();
    return app.text();
  },
  gives: 'ja Ann',
  indifferent: ({ start }) =>
    start('{{2 | twice}} {{3 | twice}}', { setup: (module) => module.filter('twice', () => (n) => n * 2) }).text(),
});

feature('filterPassesObjects', '1.3', {
  relies: ({ start }) => start(`<i ng-repeat="word in {a: 'x', b: 'y'} | filter:'x'">{{word}}</i>`).text(),
  gives: 'xy',
  indifferent: ({ start }) => start(`{{['x'] | filter:'x'}} {{missing | filter:'x'}}`).text(),
});

feature('deepPropertyFilter', '1.2', {
  relies: ({ start }) => {
    const posts = [
      { by: { name: 'Ann' }, n: 1 },
      { by: { name: 'Bo' }, n: 1 },
      { by: 'Ann', n: 1 },
      { by: { name: 'Ann' }, n: 2 },
    ];
    const filter = start().get('filterFilter');
    return [{ by: 'ann', n: 1 }, { by: '!ann' }].map((pattern) =>
      filter(posts, pattern).map((post) => posts.indexOf(post)),
    );
  },
  gives: [[0, 2], [1]],
  indifferent: ({ start }) => start().get('filterFilter')([{ by: { name: 'Ann' }, n: 1 }], { n: 1, by: { name: 'A' } }),
});

feature('nullSortsAsObject', '1.3', {
  relies: ({ start }) =>
    start()
      .get('orderByFilter')([{ name: 'b' }, { name: null }, { name: 'a' }], 'name')
      .map(({ name }) => name),
  gives: [null, 'a', 'b'],
  indifferent: ({ start }) => start().get('orderByFilter')([2, null, 1]),
});

feature('nullSortsAsText', '1.6', {
  relies: ({ start }) => start().get('orderByFilter')(['z', null, 'A']),
  gives: ['A', null, 'z'],
  indifferent: ({ start }) => start().get('orderByFilter')(['b', null, 'a']),
});

agrees('orderBy sorts nulls by several keys', ['1.2', '1.4', '1.6'], ({ start }) => {
  const rows = [
    { a: 'x', b: 2 },
    { a: null, b: 1 },
    { a: 'b', b: null },
    { a: 'b', b: 3 },
    { a: null, b: 0 },
  ];
  return [
    ['-a', 'b'],
    [(row) => row.a, '-b'],
    ['"a"', '+b'],
  ].map((by) => start().get('orderByFilter')(rows, by));
});

feature('reverseKeepsTies', '1.3', {
  relies: ({ start }) => start().get('orderByFilter')(['a1', 'b', 'a2'], (word) => word[0], true),
  gives: ['b', 'a1', 'a2'],
  indifferent: ({ start }) => start().get('orderByFilter')([1, 2], '', true),
});

feature('orderByPassesObjects', '1.4', {
  relies: ({ start }) => start(`<i ng-repeat="n in {a: 2, b: 1} | orderBy">{{n}}</i>`).text(),
  gives: '21',
  indifferent: ({ start }) => start('{{[2, 1] | orderBy}} {{missing | orderBy}}').text(),
});

feature('noLimitGivesNothing', '1.3', {
  relies: ({ start }) => start(`{{[1, 2] | limitTo:missing}}{{'ab' | limitTo:'x'}}`).text(),
  gives: '[]',
  indifferent: ({ start }) =>
    start(`{{[1, 2] | limitTo:'1'}}{{[] | limitTo:missing}}{{missing | limitTo:missing}}`).text(),
});

feature('limitToPassesNumbers', '1.2', {
  relies: ({ start }) => start('{{123 | limitTo:2}}').text(),
  gives: '123',
  indifferent: ({ start }) => start(`{{'123' | limitTo:2}}`).text(),
});

feature('blankForNoNumber', '1.2', {
  relies: ({ start }) => [start().get('numberFilter')(null), start().get('currencyFilter')()],
  gives: ['', ''],
  indifferent: ({ start }) => start('{{missing | number}} {{1 | currency}}').text(),
});

feature('bracketedDebts', '1.3', {
  relies: ({ start }) => start('{{-5 | currency}} {{-5 | number}}').text(),
  gives: '($5.00) -5',
  indifferent: ({ start }) => start('{{5 | currency}} {{-5 | number}}').text(),
});

feature('blankForInfinity', '1.3', {
  relies: ({ start }) => start('{{1 / 0 | number}}{{-1 / 0 | currency}}').text(),
  gives: '',
  indifferent: ({ start }) => start('{{0 / 0 | number}}').text(),
});
