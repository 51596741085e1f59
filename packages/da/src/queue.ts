/** A binary heap that gives up its item of lowest key first. */
export class PriorityQueue<T> {
  readonly #entries: { readonly item: T; readonly key: number }[] = [];

  get length(): number {
    return this.#entries.length;
  }

  peek(): T | undefined {
    return this.#entries.length > 0 ? this.#entries[0].item : undefined;
  }

  push(item: T, key: number): void {
    const entries = this.#entries;
    let at = entries.length;
    for (; at > 0 && entries[(at - 1) >> 1].key > key; at = (at - 1) >> 1)
      entries[at] = entries[(at - 1) >> 1];
    entries[at] = { item, key };
  }

  pop(): T | undefined {
    const entries = this.#entries;
    const first = this.peek();
    const moved = entries.pop();
    if (!moved || entries.length === 0) return first;
    let at = 0;
    for (let child = 1; child < entries.length; at = child, child = 2 * child + 1) {
      if (child + 1 < entries.length && entries[child + 1].key < entries[child].key) child++;
      if (entries[child].key >= moved.key) break;
      entries[at] = entries[child];
    }
    entries[at] = moved;
    return first;
  }
}
