import { describe, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { withoutDebugInfo } from '../../support/decorators.ts';
import { movesIntact } from '../../support/moves.ts';

function countInsertions(root, change) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true, subtree: true });
  change();
  return observer
    .takeRecords()
    .flatMap(({ addedNodes }) => [...addedNodes])
    .filter((node) => node.nodeName === 'P').length;
}

describe('the fewest moves in ng-repeat', () => {
  const start = () => startApp('<p ng-repeat="n in list">{{n}}</p>', { data: { list: [1, 2, 3, 4, 5, 6] } });

  test('are two for a swap, where a move leaves no trace', () => {
    const app = start();
    expect(countInsertions(app.root, () => app.set({ list: [1, 5, 3, 4, 2, 6] }))).toBe(movesIntact ? 2 : 3);
    expect(app.text()).toBe('153426');
  });

  test('give way to the moves that an animation expects', () => {
    const app = start();
    const move = vi.spyOn(app.get('$animate'), 'move');
    app.set({ list: [1, 5, 3, 4, 2, 6] });
    expect(move.mock.calls.map(([row]) => row.text())).toEqual(['5', '3', '4']);
  });

  test('give way when other code has reordered the rows', () => {
    const app = start();
    const row = app.find('p');
    app.root.append(row, row.nextSibling);
    app.set({ list: [1, 2, 3, 4, 5, 6, 7] });
    expect(app.text()).toBe('1234567');
  });
});

describe("a row's closing comment", () => {
  const namesIn = ({ root }) => [...root.childNodes].map(({ nodeName }) => nodeName).join(' ');

  test('is there with and without debug info', () => {
    const html = '<p ng-repeat="n in [1, 2]">{{n}}</p>';
    expect(namesIn(startApp(html, { setup: withoutDebugInfo }))).toBe('#comment P #comment P #comment');
    expect(namesIn(startApp(html))).toBe('#comment P #comment P #comment');
  });

  test('lets the siblings that a directive adds leave with the row', () => {
    const setup = (module) =>
      withoutDebugInfo(module).directive('tail', () => (_scope, element) => element.parent().after('<i>!</i>'));
    const app = startApp('<p ng-repeat="n in list"><b tail>{{n}}</b></p>', { setup, data: { list: [1, 2] } });
    app.set({ list: [2] });
    expect(app.text()).toBe('2!');
  });
});
