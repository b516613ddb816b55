// The boxes of the fitted nodes, each measured again only when its style may have changed.
import { collect } from '../cascade/collect.js';
import type { TableStyles } from '../cascade/table-styles.js';
import type { Layer } from '../layer.js';
import type { NodeBox, NodeLook } from '../looks.js';
import { buildBox } from './build-box.js';

export class NodeBoxes {
  readonly bySlot = new Map<number, NodeBox>();
  /** No box is wider or higher than this. */
  largest = 0;
  readonly #styles: TableStyles<NodeLook>;

  constructor(styles: TableStyles<NodeLook>) {
    this.#styles = styles;
  }

  catchUp(): this {
    const stale = this.#styles.takeStaleBoxes();
    if (stale.empty) return this;
    const { table, rules, context } = this.#styles;
    if (stale.all) {
      this.bySlot.clear();
      this.largest = 0;
    }
    const { look, looks } = this.#styles.styled();
    if (this.bySlot.size === 0 && !looks.some(({ isFitted }) => isFitted)) return this;
    for (const slot of stale.all ? table.liveSlots() : stale.slots) {
      if (!table.alive[slot] || !looks[look[slot]].isFitted) {
        this.bySlot.delete(slot);
        continue;
      }
      const sources = new Map<string, Layer>();
      const card = context.cards?.sizeOf(table.idOf(slot));
      const box = buildBox(collect(rules.boxes, slot, sources), sources, context, card);
      this.bySlot.set(slot, box);
      this.largest = Math.max(this.largest, box.width, box.height);
    }
    return this;
  }
}
