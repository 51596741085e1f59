/** A binary heap that gives up its item of lowest key first. */
export class PriorityQueue<T> {
  readonly #items: T[] = [];
  readonly #keyOf: (item: T) => number;

  constructor(keyOf: (item: T) => number) {
    this.#keyOf = keyOf;
  }

  get length(): number {
    return this.#items.length;
  }

  peek(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let at = items.length;
    for (; at > 0 && this.#keyOf(items[(at - 1) >> 1]) > this.#keyOf(item); at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): T | undefined {
    const items = this.#items;
    const [first, moved] = [items[0], items.pop()];
    if (moved === undefined || items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && this.#keyOf(items[child + 1]) < this.#keyOf(items[child])) child++;
      if (this.#keyOf(items[child]) >= this.#keyOf(moved)) break;
      items[at] = items[child];
    }
    items[at] = moved;
    return first;
  }
}
