export const mapOf = (object) => new Map(Object.entries(object));

/** An app's own iterable, whose state no copy can reach. */
export class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  add(item) {
    this.#items.push(item);
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}
