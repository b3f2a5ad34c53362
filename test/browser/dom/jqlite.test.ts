import { expect, it, vi } from 'vitest';

const $ = angular.element;

it('parses markup, table parts too, and walks it', () => {
  const cells = $('<tr><td>a</td><td>b</td></tr>').children();
  expect([cells.length, cells.text(), cells.eq(0).next().text()]).toEqual([2, 'ab', 'b']);
  expect(cells.parent()[0].localName).toBe('tr');
});

it('writes to every node, and reads from the first', () => {
  const items = $('<i>1</i><i>2</i>').addClass('a b').toggleClass('a').attr({ title: 't' }).css('font-size', '2px');
  expect(items[1].outerHTML).toBe('<i class="b" title="t" style="font-size: 2px;">2</i>');
  expect(items.html()).toBe('1');
});

it('adds and removes handlers one by one', () => {
  const [kept, dropped, once] = [vi.fn(), vi.fn(), vi.fn()];
  const button = $('<button>').on('click', kept).on('click', dropped).one('click', once).off('click', dropped);
  button[0].click();
  button.triggerHandler('click', ['extra']);
  expect([kept, dropped, once].map(({ mock }) => mock.calls.length)).toEqual([2, 0, 1]);
  expect(kept.mock.lastCall[1]).toBe('extra');
});

it('keeps data through detach, and on remove tells each node while it is still attached', () => {
  const outer = $('<div><p><b></b></p></div>').data('theme', 'dark');
  const [paragraph, bold] = [outer.find('p'), outer.find('b').data('own', 1)];
  const seen = [];
  bold.on('$destroy', () => seen.push(bold.inheritedData('theme')));
  outer.append(paragraph.detach());
  expect([bold.data('own'), seen]).toEqual([1, []]);
  paragraph.remove();
  expect([bold.data('own'), seen]).toEqual([undefined, ['dark']]);
});
