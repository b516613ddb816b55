// The behavior `collapse-expand-combo`.
import * as z from 'zod/mini';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { groupUnder } from './shared/items.js';
import { callback, flag, oneOf } from './shared/options.js';

const schema = () =>
  z.strictObject({ trigger: oneOf('dblclick', 'click'), relayout: flag(true), shouldBegin: callback() });

/** Folds a group into one node, and opens it again. */
export class CollapseExpandCombo extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'collapse-expand-combo';
  static override get schema() {
    return schema();
  }

  override events: BehaviorEvents = { [this.options.trigger]: (event: BehaviorEvent) => this.#toggle(event) };

  #toggle(event: BehaviorEvent): void {
    const { graph } = this;
    const item = groupUnder(this.viewer, event);
    if (!item) return;
    const collapsed = !graph.hasItemState(item, 'collapsed');
    if (!this.allows('shouldBegin', { ...event, item }, collapsed)) return;
    graph[collapsed ? 'collapse' : 'expand'](item.id);
    const { type, options } = graph.layout;
    // The graph reports a layout's failure itself.
    if (this.options.relayout && type) graph.setLayout(type, options).catch(() => undefined);
    this.emit('item-collapse', { item, collapsed });
  }
}

/** The same by our own word for what G6 calls a combo. */
export class CollapseExpandGroup extends CollapseExpandCombo {
  static override type = 'collapse-expand-group';
}
