import { same } from '../../support/twins.ts';

same('rows that other code has moved or removed end up alike', ({ note, start }) => {
  for (const meddle of [
    (rows) => rows[0].remove(),
    (rows) => rows[2].after(rows[0]),
    (rows) => rows[0].before(rows[2]),
    (rows) => rows[1].before(document.createElement('hr')),
    (rows) => rows[2].nextSibling.after(rows[0], rows[0].nextSibling),
  ]) {
    for (const list of ['bca', 'cab', 'bc', 'abcd', 'cba']) {
      const { set, root } = start('<p ng-repeat="x in list">{{x}}</p><b>|</b>');
      set({ list: [...'abc'] });
      meddle(root.querySelectorAll('p'));
      set({ list: [...list] });
      note(String(meddle), list, root.textContent);
    }
  }
});
