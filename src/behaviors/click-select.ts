// The behavior `click-select`.
import * as z from 'zod/mini';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { announceSelection, clearState, groupUnder, selectionOf } from './shared/items.js';
import { callback, flag, isHeld, modifier, stateName } from './shared/options.js';

const schema = () =>
  z.strictObject({
    multiple: flag(true),
    trigger: z._default(modifier(), 'shift'),
    selectedState: stateName('selected'),
    selectNode: flag(true),
    selectEdge: flag(false),
    selectCombo: flag(true),
    shouldBegin: callback(),
    shouldUpdate: callback(),
  });

/** Selects what is clicked, and clears the selection on a click elsewhere. */
export class ClickSelect extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'click-select';
  static override priority = -1;
  static override get schema() {
    return schema();
  }

  override events: BehaviorEvents = { click: (event) => this.#select(event) };

  #select(event: BehaviorEvent): void {
    const { graph } = this;
    const { multiple, trigger, selectedState: state, selectNode, selectEdge, selectCombo } = this.options;
    const isSelectable = { node: selectNode, edge: selectEdge, group: false, canvas: false }[event.kind];
    const item = isSelectable ? event.item : selectCombo ? groupUnder(this.viewer, event) : undefined;
    const adds = multiple && isHeld(event, trigger);
    const { node, edge } = selectionOf(graph, state);
    const count = node.length + edge.length;
    if (!item) {
      if (adds || count === 0) return;
      clearState(graph, state);
      return announceSelection(this, state, false);
    }
    if (!this.allows('shouldBegin', { ...event, item })) return;
    // A plain click on one of several narrows the selection to it.
    const selects = !graph.hasItemState(item, state) || (!adds && count > 1);
    if (this.allows('shouldUpdate', { ...event, item })) {
      if (!adds) clearState(graph, state);
      graph.setItemState(item, state, selects);
    }
    announceSelection(this, state, selects, item);
  }
}
