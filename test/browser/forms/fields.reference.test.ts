import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

function useField({ note, start, fire }, [html, steps]) {
  const { scope, look, find, model, flush } = start(`<form name="form">${html}</form>`, (module) =>
    module.run(($rootScope) => {
      const items = [1, 2, 3].map((id) => ({ id, name: `item ${id}`, kind: id % 2 ? 'odd' : undefined }));
      Object.assign($rootScope, {
        items,
        all: [...items],
        limit: 2,
        on: true,
        day: new Date(2020, 1, 3, 4, 5),
        names: { a: 'A', b: 'B' },
      });
      $rootScope.changed = () => note('changed', $rootScope.value);
    }),
  );
  const field = find('[ng-model]');
  for (const [action, text] of [['apply', ''], ...steps]) {
    note(action, text);
    if (action === 'apply') scope.$apply(text);
    else if (action === 'fire') fire(field, text);
    else if (action === 'wait') flush();
    else if (action === 'click') field.click();
    else if (action === 'type') fire(Object.assign(field, { value: text }), 'input');
    else if (field.options[text]) {
      field.options[text].selected = !field.multiple || !field.options[text].selected;
      fire(field, 'change');
    }
    const { $viewValue, $modelValue, $error, $dirty, $touched } = model();
    note(
      scope.value,
      $viewValue,
      $modelValue,
      Object.keys($error).sort(),
      $dirty,
      $touched,
      scope.form.$valid,
      scope.form.$dirty,
    );
    note(field.value, field.checked, field.options && [...field.options].map((option) => option.selected));
    look();
  }
}

const stepsOf = (action, ...texts) => oneOf(...texts).map((text) => [action, text]);
const common = fc.oneof(
  stepsOf(
    'apply',
    'value = undefined',
    'value = null',
    'on = !on',
    'limit = limit + 2',
    'limit = undefined',
    'form.$setPristine()',
    'form.field.$validate()',
  ),
  stepsOf('fire', 'blur', 'submit'),
  stepsOf('wait', ''),
);
const OPTIONS = [
  '',
  '',
  '',
  ...["updateOn: 'blur'", 'debounce: 10', 'allowInvalid: true'].map((option) => `ng-model-options="{${option}}"`),
];

function check(name, tags, attributes, steps, contents = oneOf('')) {
  const html = fc
    .tuple(
      oneOf(...tags),
      fc.subarray([...attributes, 'ng-required="on"', 'required'], { maxLength: 2 }),
      oneOf(...OPTIONS),
      contents,
    )
    .map(
      ([tag, chosen, options, content]) =>
        `<${tag} name="field" ng-model="value" ng-change="changed()" ${chosen.join(' ')} ${options}>${content}</${tag.split(' ')[0]}>`,
    );
  sameForAll(
    `${name} keep the same model, state and DOM`,
    fc.tuple(html, some(fc.oneof(common, steps, steps), 6)),
    useField,
    { numRuns: 150 },
  );
}

const inputs = (...types) => types.map((type) => `input type="${type}"`);
const typing = (texts, values) =>
  fc.oneof(stepsOf('type', '', ...texts), stepsOf('apply', ...values.map((value) => `value = ${value}`)));

check(
  'text fields',
  [...inputs('text', 'email', 'url', 'password'), 'textarea'],
  [
    'ng-minlength="limit"',
    'maxlength="{{limit}}"',
    'ng-maxlength="3"',
    'ng-pattern="/^a/"',
    'pattern="a+"',
    'ng-trim="false"',
    'ng-list',
    'ng-disabled="on"',
  ],
  typing(['a', ' aaaa ', 'a@b.c', 'http://a', 'b, c'], ['"abc"', '""', '12', '["a", "b"]']),
);
check(
  'number fields',
  inputs('number', 'range'),
  ['min="1"', 'ng-min="limit"', 'max="{{limit}}"', 'ng-max="5"', 'step="2"', 'ng-step="limit"', 'ng-maxlength="1"'],
  typing(['0', '3', '2.5', '-4', '1e1', '200'], ['3', '0', '150', '""']),
);
check(
  'date fields',
  inputs('date', 'time', 'month', 'week', 'datetime-local'),
  ['min="2020-02-01"', 'ng-max="day"', 'ng-min="on ? day : null"', 'max="{{day | date:\'yyyy-MM\'}}"'],
  typing(['2020-01-15', '2021-07-01', '13:45', '2020-03', '2020-W09', '2020-05-06T07:08'], ['day']),
);
check(
  'boxes and buttons',
  inputs('checkbox', 'radio'),
  ['value="a"', 'ng-value="limit"', 'ng-true-value="\'a\'"', 'ng-false-value="0"', 'ng-checked="on"'],
  fc.oneof(stepsOf('click', ''), stepsOf('apply', 'value = true', 'value = "a"', 'value = 2', 'value = 0')),
);

const choosing = fc.oneof(
  stepsOf('choose', 0, 1, 2),
  stepsOf(
    'apply',
    'items.shift()',
    'items.reverse()',
    'items = []',
    'items = all.slice()',
    'items[0].name = "new"',
    'items[0].kind = "other"',
  ),
);
const single = stepsOf(
  'apply',
  'value = all[1]',
  'value = 1',
  'value = "a"',
  'value = "2"',
  'value = {id: 3}',
  'value = ""',
);
const several = stepsOf('apply', 'value = [all[1]]', 'value = [1, "a", "2"]', 'value = [{id: 3}]', 'value = []');
const LOOPS = [
  'item.name for item in items',
  'item.id as item.name for item in items',
  'item.name for item in items track by item.id',
  'item.name group by item.kind for item in items',
  "item.name disable when item.id === limit for item in items | orderBy:'-id'",
  'key as name for (key, name) in names',
  'item.kind for item in items',
];
const empty = oneOf(
  '',
  '<option value="">None</option>',
  '<option value="" ng-if="on">None</option>',
  '<option value="" disabled selected>Pick</option>',
);
const written = fc
  .tuple(
    empty,
    oneOf(
      '<option>a</option><option value="2">b</option>',
      '<option ng-repeat="item in items" ng-value="item">{{item.name}}</option>',
      '<option ng-repeat="item in items" value="{{item.id}}" ng-disabled="item.id === limit">x</option>',
      '<optgroup><option ng-repeat="item in items">{{item.name}}</option></optgroup>',
    ),
  )
  .map((parts) => parts.join(''));
for (const [tag, values] of [
  ['select', single],
  ['select multiple', several],
]) {
  check(
    `${tag} lists with ng-options`,
    LOOPS.map((loop) => `${tag} ng-options="${loop}"`),
    [],
    fc.oneof(choosing, values),
    empty,
  );
  check(`${tag} lists with options`, [tag], [], fc.oneof(choosing, values), written);
}
