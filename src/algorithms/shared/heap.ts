// The priority queue of the searches, in typed arrays.
import { resized } from '../../support/arrays.js';

/** A binary min-heap of integers. An item may be in it more than once; callers skip the outdated entries. */
export class Heap {
  size = 0;
  /** The key of the item that `pop` last returned. */
  key = 0;
  #keys = new Float64Array(64);
  #items = new Int32Array(64);

  push(key: number, item: number): void {
    if (this.size === this.#keys.length) {
      this.#keys = resized(this.#keys, 2 * this.size);
      this.#items = resized(this.#items, 2 * this.size);
    }
    const keys = this.#keys;
    const items = this.#items;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const keys = this.#keys;
    const items = this.#items;
    const top = items[0];
    this.key = keys[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
    }
    keys[at] = key;
    items[at] = items[size];
    return top;
  }
}
