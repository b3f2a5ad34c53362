// A private name that an app replaces must be heard by the framework, and one that it calls must work.
import { oneOf, same, sameForAll } from '../../support/twins.ts';
import fc from 'fast-check';

const STEPS = `$$debounceViewValueCommit $$parseAndValidate $$runValidators $$writeModelToScope $$setModelValue $$format
  $$updateEmptyClasses $$setUpdateOnEvents $$ngModelSet $commitViewValue $setDirty $processModelValue`.split(/\s+/);

for (const name of STEPS) {
  sameForAll(
    `ngModel's ${name} is heard when it is wrapped, and when it is switched off`,
    fc.record({ name: fc.constant(name), callsThrough: oneOf(true, false) }),
    ({ note, start, fire }, input) => {
      const app = start('<input ng-model="text" minlength="2">');
      const [model, field] = [app.model(), app.find('input')];
      const original = model[input.name];
      let calls = 0;
      model[input.name] = function (...args) {
        calls++;
        return input.callsThrough ? original.apply(this, args) : undefined;
      };
      field.value = 'typed';
      fire(field, 'input');
      note(calls, app.scope.text, model.$dirty);
      if (input.callsThrough) app.set({ text: 'x' });
      model.$overrideModelOptions({ updateOn: 'blur' });
      note(calls, field.value, model.$error);
    },
    { numRuns: 6 },
  );
}

same('a field reads through a replaced $$ngModelGet, and validates a replaced $$rawModelValue', ({ note, start }) => {
  const app = start('<input ng-model="text">');
  const model = app.model();
  model.$$ngModelGet = (scope) => scope.other;
  app.set({ text: 'a', other: 'b' });
  note(app.find('input').value);
  model.$validators.seen = (modelValue, viewValue) => (note(modelValue, viewValue), true);
  [model.$$rawModelValue, model.$$lastCommittedViewValue] = ['raw', 'committed'];
  model.$validate();
});

same('a parser names its error by $$parserName', ({ note, start }) => {
  const model = start('<input ng-model="day">').model();
  model.$parsers.push((text) => ((model.$$parserName = 'day'), text === 'Monday' ? 1 : undefined));
  for (const text of ['never', 'Monday']) note((model.$setViewValue(text), model.$error), model.$$parserValid);
});

same("a select goes through its controller's replaced methods", ({ note, start, fire }) => {
  const app = start('<select ng-model="size"><option>S</option><option ng-value="2">M</option></select>');
  const select = angular.element(app.find('select')).controller('select');
  for (const name of ['renderUnknownOption', 'updateUnknownOption', 'writeValue', 'readValue']) {
    const original = select[name];
    select[name] = (value) => (heard.add(name), original(value));
  }
  const heard = new Set();
  select.generateUnknownOptionValue = (value) => `no ${value}`;
  for (const size of ['XL', 'S', 'XS']) note((app.set({ size }), app.find('select').value));
  app.find('select').value = 'number:2';
  fire(app.find('select'), 'change');
  note(app.scope.size, [...heard].sort(), select.selectValueMap);
});

same('$location builds its address through $$normalizeUrl, and reads one through $$parse', ({ note, start }) => {
  const app = start();
  const location = app.get('$location');
  const { $$normalizeUrl: normalize, $$parse: parse } = location;
  location.$$parse = function (url, ...rest) {
    return parse.call(this, url.replace('old', 'new'), ...rest);
  };
  app.visit('http://app.test/shop/#!/old');
  note(location.path());
  location.$$normalizeUrl = function (url) {
    return normalize.call(this, url).replace('%20', '+');
  };
  note(location.search('q', 'a b').absUrl());
});

same("ng-model-options' controller has its attributes and scope", ({ note, start }) => {
  const app = start('<p ng-model-options="{ debounce: 5 }"></p>');
  const { $$attrs, $$scope } = angular.element(app.find('p')).controller('ngModelOptions');
  note($$attrs.ngModelOptions, $$scope === app.scope);
});

same('listeners are silenced by emptying or replacing $$listeners', ({ note, start }) => {
  const { scope: root } = start();
  const scope = root.$new();
  const listen = () => ['a', 'b'].forEach((name) => scope.$on(name, () => note(name)));
  const send = () => ['a', 'b'].forEach((name) => (root.$broadcast(name), scope.$emit(name), note('sent')));
  listen();
  scope.$$listeners.a = [];
  send();
  delete scope.$$listeners.b;
  send();
  listen();
  scope.$$listeners = {};
  send();
  listen();
  send();
});

same("an expression's replaced $$watchDelegate takes over its watches", ({ note, start }) => {
  const { scope, get } = start();
  const expression = get('$parse')('special');
  expression.$$watchDelegate = (target, listener) => target.$on('refresh', () => listener(expression(target)));
  const stop = scope.$watch('special', (value) => note(value));
  scope.$apply('special = 1');
  scope.$broadcast('refresh');
  stop();
  scope.$broadcast('refresh');
});
