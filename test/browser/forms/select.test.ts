import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup } from '../../support/setups.ts';

const labelsOf = (options) => [...options].map((option) => option.textContent);
const markedIn = (app) => labelsOf(app.root.querySelectorAll('option[selected]'));

function pick(app, ...labels) {
  const select = app.find('select');
  for (const option of select.options) option.selected = labels.includes(option.textContent);
  select.dispatchEvent(new Event('change'));
}

const WRITTEN = [
  ['plain options', '', '<option>a</option><option>b</option><optgroup><option>c</option></optgroup>'],
  ['ng-value', '', `<option ng-repeat="item in ['a', 'b', 'c']" ng-value="item">{{item}}</option>`],
];

inEachSetup(() => {
  describe.each([...WRITTEN, ['ng-options', `ng-options="item for item in ['a', 'b', 'c']"`, '']])(
    'the selected attribute, with %s',
    (_kind, attributes, options) => {
      const start = (extra = '') =>
        startApp(`<select ng-model="value" ${attributes}>${extra}${options}</select>`, { data: { value: 'a' } });

      it('is on the chosen option alone, whether a person or the model chose it', () => {
        const app = start();
        expect(markedIn(app)).toEqual(['a']);
        for (const label of ['b', 'c']) {
          pick(app, label);
          expect([markedIn(app), app.scope.value]).toEqual([[label], label]);
        }
        app.set({ value: 'a' });
        expect([markedIn(app), labelsOf(app.find('select').selectedOptions)]).toEqual([['a'], ['a']]);
      });

      it('moves to the empty option, and to the unknown one', () => {
        const app = start('<option value="">none</option>');
        app.set({ value: null });
        expect(markedIn(app)).toEqual(['none']);
        app.set({ value: 'z' });
        expect(markedIn(app)).toEqual(['']);
        pick(app, 'b');
        expect(markedIn(app)).toEqual(['b']);
      });
    },
  );

  it.each(WRITTEN)('a multiple select with %s marks just what is chosen', (_kind, _attributes, options) => {
    const app = startApp(`<select ng-model="value" multiple>${options}</select>`, { data: { value: ['a'] } });
    pick(app, 'b', 'c');
    expect([markedIn(app), app.scope.value]).toEqual([
      ['b', 'c'],
      ['b', 'c'],
    ]);
    app.set({ value: ['c'] });
    expect(markedIn(app)).toEqual(['c']);
  });

  it('a select without ng-model keeps the attribute where it was written', () => {
    const app = startApp('<select><option selected>a</option><option>b</option></select>');
    pick(app, 'b');
    expect(markedIn(app)).toEqual(['a']);
  });
});
