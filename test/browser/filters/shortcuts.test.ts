import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

describe("orderBy's last order", () => {
  const rowsOf = (...values) => values.map((value, id) => ({ id, value }));
  const idsOf = (rows) => rows.map(({ id }) => id).join('');

  test('is dropped when a key, a date or the direction changes', () => {
    const orderBy = startApp().get('orderByFilter');
    const rows = rowsOf(new Date(1), new Date(2), new Date(3));
    expect(idsOf(orderBy(rows, 'value'))).toBe('012');
    rows[1].value.setTime(4);
    expect(idsOf(orderBy(rows, 'value'))).toBe('021');
    rows[0].value = new Date(5);
    expect(idsOf(orderBy(rows, 'value'))).toBe('210');
    expect(idsOf(orderBy(rows, '-value'))).toBe('012');
  });

  test('is not used with a comparator, whose answers may change', () => {
    const orderBy = startApp().get('orderByFilter');
    const rows = rowsOf(1, 2);
    let sign = 1;
    const compare = (a, b) => sign * (a.value - b.value);
    expect(idsOf(orderBy(rows, 'value', false, compare))).toBe('01');
    sign = -1;
    expect(idsOf(orderBy(rows, 'value', false, compare))).toBe('10');
  });
});

test("filter's search agrees with comparing in lower case", () => {
  const filter = startApp().get('filterFilter');
  const text = fc.string({ unit: fc.constantFrom(...'kKiIsS.*\\[-]\u212A\u0130\u0131\u017F\u0307'), maxLength: 4 });
  const property = fc.property(fc.array(text), text, (items, query) => {
    expect(filter(items, query)).toEqual(items.filter((item) => item.toLowerCase().includes(query.toLowerCase())));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
