import animateSource from '@dist/angular-animate?raw';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startApp } from '../../support/app.ts';
import { hasMoveBefore, movesIntact } from '../../support/moves.ts';

const ROWS = `<div ng-repeat="row in rows" id="row{{row}}" style="height: 30px; overflow: auto">
  <span>row {{row}}</span><input value="text"><p style="height: 200px"></p></div>`;
const [DOWN, UP, REVERSED] = [
  [2, 3, 4, 1],
  [4, 1, 2, 3],
  [4, 3, 2, 1],
];

function removeMoveBefore() {
  const descriptor = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
  delete Element.prototype.moveBefore;
  if (descriptor) onTestFinished(() => void Object.defineProperty(Element.prototype, 'moveBefore', descriptor));
}

beforeAll(() => void window.eval(animateSource));

describe.each([
  { name: 'as the browser is', isIntact: hasMoveBefore },
  { name: 'without moveBefore', prepare: removeMoveBefore },
  { name: 'under ngAnimate', modules: ['ngAnimate'], isIntact: hasMoveBefore },
  { name: 'under ngAnimate, without moveBefore', modules: ['ngAnimate'], prepare: removeMoveBefore },
])('$name', ({ prepare, modules, isIntact }) => {
  function start() {
    prepare?.();
    const app = startApp(ROWS, { modules, data: { rows: [1, 2, 3, 4] } });
    app.get('$animate').enabled(true);
    function reorder(rows) {
      app.set({ rows });
      expect(app.texts('span')).toEqual(rows.map((row) => `row ${row}`));
    }
    return { ...app, reorder };
  }

  it.each([
    ['down', 1, DOWN],
    ['up', 4, UP],
    ['in a reversal', 3, REVERSED],
  ])('a field keeps the focus and its selected text when its row moves %s', (_way, row, rows) => {
    const app = start();
    const field = app.find(`#row${row} input`);
    field.focus();
    field.setSelectionRange(1, 3);
    app.reorder(rows);
    expect(document.activeElement).toBe(field);
    expect([field.selectionStart, field.selectionEnd]).toEqual([1, 3]);
  });

  it('a row that moves down keeps its scroll position', () => {
    const app = start();
    app.find('#row1').scrollTop = 50;
    app.reorder(DOWN);
    expect(app.find('#row1').scrollTop).toBe(50);
  });

  it.runIf(isIntact && movesIntact)('a row that moves up keeps its scroll position', () => {
    const app = start();
    app.find('#row4').scrollTop = 50;
    app.reorder(UP);
    expect(app.find('#row4').scrollTop).toBe(50);
  });

  it.runIf(isIntact)('a field in a row that moves up is never blurred', () => {
    const app = start();
    const field = app.find('#row4 input');
    const events = [];
    field.focus();
    for (const type of ['blur', 'focus']) field.addEventListener(type, () => events.push(type));
    app.reorder(UP);
    expect(events).toEqual([]);
  });

  it('text stays selected in a row that moves down', () => {
    const app = start();
    const text = app.find('#row1 span').firstChild;
    getSelection().setBaseAndExtent(text, 1, text, 5);
    app.reorder(DOWN);
    expect(String(getSelection())).toBe('ow 1');
  });

  it('a move gives the focus to nothing that lacked it', () => {
    start().reorder(REVERSED);
    expect(document.activeElement).toBe(document.body);
  });
});
