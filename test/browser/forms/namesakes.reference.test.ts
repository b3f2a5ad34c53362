// Lists from a server often have two items with one id.
import { same } from '../../support/twins.ts';

same('of options that share a key, the last is shown, and stays when it is picked', ({ note, start, fire }) => {
  const items = [1, 1, 2].map((id, index) => ({ id, label: 'abc'[index] }));
  for (const [options, value] of [
    ['item.id as item.label for item in items', 1],
    ['item.label for item in items track by item.id', items[0]],
  ]) {
    const app = start(`<select ng-model="one" ng-options="${options}"></select>
      <select ng-model="many" ng-options="${options}" multiple></select>`);
    const look = () => note([...app.root.querySelectorAll('option:checked')].map(({ label }) => label));
    app.set({ items, one: value, many: [value] });
    look();
    for (const index of [2, 1]) {
      app.find('select').selectedIndex = index;
      fire(app.find('select'), 'change');
      look();
    }
  }
});
