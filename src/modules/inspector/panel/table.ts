// A table that sorts by any column, and draws a screenful of rows at a time.
import { count } from '../text.ts';
import { button, create, fill, setAttributes, type Child } from './elements.ts';

export interface Column<Row> {
  title: string;
  /** Text sorts from A, and numbers from the largest. */
  value(row: Row): string | number;
  cell?(row: Row): Child;
  isNumeric?: boolean;
}

const ROWS_AT_A_TIME = 50;

export class Table<Row> {
  readonly element: HTMLElement;
  readonly #columns: Column<Row>[];
  readonly #heads: HTMLElement[];
  readonly #body = create('tbody');
  readonly #more = button('', () => this.#showMore(), { class: 'more' });
  #rows: Row[] = [];
  #limit: number;
  #sortedBy: Column<Row>;
  #isDescending = true;

  /** At first it is sorted by its last column. */
  constructor(label: string, columns: Column<Row>[], firstRows = ROWS_AT_A_TIME) {
    this.#limit = firstRows;
    this.#columns = columns;
    this.#sortedBy = columns[columns.length - 1];
    this.#heads = columns.map((column) => {
      const sort = button(column.title, () => this.#sortBy(column));
      return create('th', { scope: 'col', class: column.isNumeric ? 'number' : undefined }, sort);
    });
    const head = create('thead', {}, create('tr', {}, ...this.#heads));
    this.element = create('div', {}, create('table', { 'aria-label': label }, head, this.#body), this.#more);
  }

  show(rows: Row[] = this.#rows): void {
    const { value, isNumeric } = this.#sortedBy;
    const compare = (a: Row, b: Row): number =>
      isNumeric ? Number(value(a)) - Number(value(b)) : String(value(a)).localeCompare(String(value(b)));
    const sorted = [...(this.#rows = rows)].sort((a, b) => (this.#isDescending ? compare(b, a) : compare(a, b)));
    fill(this.#body, ...sorted.slice(0, this.#limit).map((row) => this.#draw(row)));
    const order = this.#isDescending ? 'descending' : 'ascending';
    this.#columns.forEach((column, index) =>
      setAttributes(this.#heads[index], { 'aria-sort': column === this.#sortedBy ? order : undefined }),
    );
    this.#more.hidden = rows.length <= this.#limit;
    this.#more.textContent = `Show more of the ${count(rows.length)}`;
  }

  #draw(row: Row): HTMLElement {
    const cells = this.#columns.map(({ value, cell, isNumeric }) => {
      const content = cell?.(row) ?? (isNumeric ? count(Number(value(row))) : String(value(row)));
      return create('td', isNumeric ? { class: 'number' } : { title: value(row) }, content);
    });
    return create('tr', {}, ...cells);
  }

  #sortBy(column: Column<Row>): void {
    this.#isDescending = column === this.#sortedBy ? !this.#isDescending : Boolean(column.isNumeric);
    this.#sortedBy = column;
    this.show();
  }

  #showMore(): void {
    const firstNew = this.#limit;
    this.#limit += ROWS_AT_A_TIME;
    this.show();
    this.#body.children[firstNew]?.querySelector('button')?.focus();
  }
}
