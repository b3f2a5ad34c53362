import { agrees, feature } from './support/compare.ts';

feature('booleanErrors', '1.2', {
  relies: ({ start }) => {
    const app = start('<form name="form"><input ng-model="code"></form>');
    return [/x/.exec('a'), 'truthy'].map((verdict) => {
      app.model().$setValidity('code', verdict);
      return [app.model().$error.code, Boolean(app.scope.form.$error.code), app.scope.form.$valid];
    });
  },
  gives: [
    [true, true, false],
    [false, false, true],
  ],
  indifferent: ({ start }) => start('<form><input ng-model="a" required></form>').type('a'),
});

feature('validationInPipelines', '1.2', {
  relies: ({ start }) => {
    const app = start('<form name="form"><input ng-model="note"></form>', { data: { note: 'a' } });
    app.model().$parsers.push((text) => text || undefined);
    app.type('');
    return [app.scope.note, app.scope.form.$valid];
  },
  gives: [undefined, true],
  indifferent: ({ start }) => {
    const app = start('<input ng-model="a" required ng-minlength="2"><input type="number" ng-model="b">');
    for (const text of ['a', 'ab', '']) app.type(text);
    app.type('1', '[type]');
  },
});

agrees('checks run between the parsers of an app', '1.2', ({ start }) => {
  const app = start(
    '<form name="form"><input ng-model="pin" required ng-pattern="/^\\d+$/" ng-change="n = n + 1"></form>',
  );
  const seen = [];
  app.model().$parsers.unshift((text) => text.replace('-', ''));
  app.model().$parsers.push((text) => (seen.push(text), text));
  return ['1-2', 'x', '', '3'].map((text) => {
    app.type(text);
    return [app.scope.pin, app.scope.n, { ...app.model().$error }, app.scope.form.$valid, [...seen]];
  });
});

agrees('an invalid model is shown blank, and kept', '1.2', ({ start }) => {
  const html = `<input ng-model="long" ng-maxlength="2"><input type="email" ng-model="mail">
    <input type="number" ng-model="text"><input type="number" min="5" ng-model="low">`;
  const app = start(html, { data: { long: 'abc', mail: 'no', text: '5', low: 1 } });
  const states = app.all('input').map((input) => [input.value, input.matches('.ng-invalid')]);
  return [states, app.scope.long, app.scope.mail, app.scope.text, app.scope.low, app.errors];
});

agrees('a number is parsed and limited', '1.2', ({ start }) => {
  const app = start('<input type="number" min="2" max="9" required ng-model="n">');
  return ['5', '1', '10', '', '2.5'].map((text) => (app.type(text), [app.scope.n, app.model().$valid]));
});

agrees('a repeated view value runs the parsers again', '1.2', ({ start }) => {
  const app = start('<input ng-model="a" ng-required="needed">', { data: { a: 'x' } });
  let runs = 0;
  app.model().$parsers.push((text) => (runs++, text));
  app.model().$setViewValue(app.model().$viewValue);
  const repeated = [runs, app.model().$dirty];
  app.type('');
  app.set({ needed: true });
  return [repeated, app.model().$valid, app.scope.a];
});

feature('nativeConstraintsIgnored', '1.2', {
  relies: ({ start }) => {
    const app = start('<input ng-model="price" pattern="[0-9]*">');
    app.type('1.5');
    return app.scope.price;
  },
  gives: '1.5',
  indifferent: ({ start }) => start('<input ng-model="price" pattern="[0-9]*">').type('15'),
});

feature('rawViewValues', '1.2', {
  relies: ({ start }) => start('<input ng-model="day">', { data: { day: new Date(0) } }).model().$viewValue,
  gives: new Date(0),
  indifferent: ({ start }) => start('<input ng-model="name">', { data: { name: 'a' } }).text(),
});

feature('datesAsText', '1.2', {
  relies: ({ start }) => {
    const app = start('<input type="date" ng-model="day">', { data: { day: '2020-01-02' } });
    const shown = app.find('input').value;
    app.type('2020-03-04');
    return [shown, app.scope.day];
  },
  gives: ['2020-01-02', '2020-03-04'],
  indifferent: ({ start }) => start('<input type="date"><input ng-model="a">').text(),
});

feature('literalCheckboxValues', '1.2', {
  relies: ({ start }) => {
    const app = start('<input type="checkbox" ng-model="a" ng-true-value="YES" ng-false-value="0">', {
      data: { a: 'YES' },
    });
    app.find('input').click();
    return app.scope.a;
  },
  gives: '0',
  indifferent: ({ start }) => start('<input type="checkbox" ng-model="a">').text(),
});

feature('listPatterns', '1.2', {
  relies: ({ start }) => {
    const app = start('<input ng-model="tags" ng-list="/[,;]/">', { data: { tags: ['a', 'b'] } });
    const shown = app.find('input').value;
    app.type('c; d,e');
    return [shown, app.scope.tags];
  },
  gives: ['a, b', ['c', 'd', 'e']],
  indifferent: ({ start }) => start('<input ng-model="tags" ng-list>').type('a, b'),
});

feature('webAddressesOnly', '1.3', {
  relies: ({ start }) => {
    const app = start('<input type="url" ng-model="site">');
    return ['https://a.b/c', 'javascript:go()'].map((text) => (app.type(text), app.model().$valid));
  },
  gives: [true, false],
  indifferent: ({ start }) => start('<input type="url" ng-model="site">').type('no address'),
});

feature('freeFormNames', '1.3', {
  relies: ({ start }) => {
    const app = start('<form name="sign-in"><input name="user" ng-model="user" required></form>');
    return [app.scope['sign-in']?.user.$valid, app.errors];
  },
  gives: [false, []],
  indifferent: ({ start }) => start('<form name="forms.signIn"></form><form></form>').text(),
});

feature('stepIgnored', '1.5', {
  relies: ({ start }) => {
    const app = start('<input type="number" step="1024" ng-model="limit">');
    app.type('500');
    return app.scope.limit;
  },
  gives: 500,
  indifferent: ({ start }) => start('<input type="number" step="10" ng-model="limit">').type('500'),
});

feature('rangeAsText', '1.5', {
  relies: ({ start }) => {
    const app = start('<input type="range" ng-model="level">');
    const initial = app.scope.level;
    app.type('3');
    return [initial, app.scope.level];
  },
  gives: [undefined, '3'],
  indifferent: ({ start }) => start('<input type="range" ng-input-range ng-model="level">').text(),
});

feature('looseRadios', '1.5', {
  relies: ({ start }) => {
    const app = start('<input type="radio" ng-model="n" ng-repeat="v in [0, 1]" value="{{v}}">', { data: { n: 1 } });
    const checked = () => app.all('input').map((input) => input.checked);
    const before = checked();
    app.set({ n: 0 });
    return [before, checked()];
  },
  gives: [
    [false, true],
    [true, false],
  ],
  indifferent: ({ start }) => start('<input type="radio" ng-model="n" value="1">', { data: { n: '1' } }).text(),
});

feature('boundFormMethods', '1.5', {
  relies: ({ start }) => {
    const app = start('<form name="form"><input ng-model="a"></form>');
    ['typed'].forEach((text) => (0, app.model().$setViewValue)(text));
    (0, app.scope.form.$setSubmitted)();
    return [app.scope.a, app.scope.form.$submitted];
  },
  gives: ['typed', true],
  indifferent: ({ start }) => start('<form><p ng-form><input ng-model="a" required></p></form>').type('a'),
});

feature('onlyFalseFails', '1.5', {
  relies: ({ start }) => {
    const app = start('<input ng-model="a">');
    app.model().$validators.code = (text) => text && text.length > 1;
    app.type('ab');
    app.type('');
    return app.model().$valid;
  },
  gives: true,
  indifferent: ({ start }) => start('<input ng-model="a" required ng-minlength="2">').type('a'),
});

feature('optionsAsProperties', '1.5', {
  relies: ({ start }) => {
    const app = start(`<input ng-model="a" ng-minlength="2" ng-model-options="{timezone: 'UTC'}">`);
    const { timezone } = app.model().$options;
    app.model().$options = { updateOnDefault: true, allowInvalid: true };
    app.type('a');
    return [timezone, app.scope.a];
  },
  gives: ['UTC', 'a'],
  indifferent: ({ start }) => start('<input ng-model="a" ng-model-options="{allowInvalid: true}">').type('a'),
});

feature('clickUpdatesModel', '1.6', {
  relies: ({ start }) => {
    const app = start(
      '<input type="checkbox" ng-repeat="row in rows" ng-model="row.on" ng-click="row.seen = row.on">',
      {
        data: { rows: [{}, {}] },
      },
    );
    app.all('input')[1].click();
    return app.scope.rows[1].seen;
  },
  gives: true,
  indifferent: ({ start }) => start('<input type="checkbox" ng-model="a">').find('input').click(),
});

feature('limitsCheckModel', '1.6', {
  relies: ({ start }) => {
    const app = start('<input type="number" max="1" ng-model="share">');
    app.model().$parsers.push((percent) => percent / 100);
    app.type('50');
    return app.scope.share;
  },
  gives: 0.5,
  indifferent: ({ start }) =>
    start('<input type="number" min="1" max="9" ng-model="n">', { data: { n: 2 } }).type('50'),
});

feature('parseErrorsByType', '1.6', {
  relies: ({ start }) => {
    const app = start('<input type="email" ng-model="mail">', { data: { mail: 'a@a' } });
    app.model().$parsers.push(() => undefined);
    app.type('a@b');
    return { ...app.model().$error };
  },
  gives: { email: true },
  indifferent: ({ start }) => start('<input type="email" ng-model="mail">', { data: { mail: 'a@a' } }).type('no'),
});

feature('defaultDebouncesAll', '1.6', {
  relies: ({ start }) => {
    const app = start(`<input ng-model="a" ng-model-options="{updateOn: 'default blur', debounce: {default: 60000}}">`);
    app.type('a');
    app.find('input').dispatchEvent(new Event('blur'));
    return app.scope.a ?? 'waiting';
  },
  gives: 'waiting',
  indifferent: ({ start }) =>
    start(`<input ng-model="a" ng-model-options="{updateOn: 'default blur', debounce: {default: 5, blur: 0}}">`).text(),
});

feature('submitSkipsChildren', '1.6', {
  relies: ({ start }) => {
    const { scope } = start('<form name="outer"><p ng-form="first"></p><p ng-form="second"></p></form>');
    scope.first.$setSubmitted();
    return [scope.first, scope.outer, scope.second].map((form) => form.$submitted);
  },
  gives: [true, true, false],
  indifferent: ({ start }) => start('<form name="form"><input ng-model="a"></form>').scope.form.$setSubmitted(),
});

agrees('a widget does not check ng-maxlength itself', '1.2', ({ start }) => {
  return start('<p ng-model="a" ng-maxlength="1"></p>', { data: { a: 'abc' } }).model().$valid;
});

agrees('a list keeps the spaces of its separator', ['1.3', '1.5'], ({ start }) => {
  return start('<input ng-model="a" ng-list=" | ">', { data: { a: [1, 2] } }).find('input').value;
});
