import { same } from '../../support/twins.ts';

same('changes inside objects reach filters, literals and bindings alike', ({ start }) => {
  class Money {
    amount = 1;
    valueOf() {
      return this.amount;
    }
    toString() {
      return `${this.amount} ${this.unit}`;
    }
  }
  const { scope, look } = start(
    [
      'money',
      'money + ""',
      'money > 1',
      'money | shown',
      'day | date:"d"',
      'day',
      'list | shown',
      '[list] | shown',
      '{a: list} | shown',
      'list.length | shown',
      '1 | shown:list',
      '(list | shown) + 1',
      '!(list | shown)',
      '::list | shown',
      '"a" | counted',
      'list | limitTo:1',
    ]
      .map((source) => `<p title='{{${source}}}' ng-class='{a: (${source.replace('::', '')})}'>{{${source}}}</p>`)
      .join(''),
    (module) => {
      module.filter('shown', () => (value, other) => JSON.stringify([value, other]));
      module.filter('counted', ($rootScope) => Object.assign(() => $rootScope.list.length, { $stateful: true }));
      module.run(($rootScope) =>
        Object.assign($rootScope, { money: new Money(), day: new Date(2020, 0, 1), list: [] }),
      );
    },
  );
  for (const edit of ['money.amount = 2', 'money.unit = "EUR"', 'day.setDate(9)', 'list.push(1)']) {
    scope.$apply(edit);
    look();
  }
});
