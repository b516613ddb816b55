// The behavior `collapse-expand`.
import * as z from 'zod/mini';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { callback, oneOf } from './shared/options.js';

const schema = () =>
  z.strictObject({
    trigger: oneOf('click', 'dblclick'),
    onChange: callback(),
    shouldBegin: callback(),
    shouldUpdate: callback(),
  });

/** Folds a node's subtree into it, and opens it again. */
export class CollapseExpand extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'collapse-expand';
  static override get schema() {
    return schema();
  }

  override events: BehaviorEvents = {
    [`node:${this.options.trigger}`]: (event: BehaviorEvent<'node'>) => this.#toggle(event),
    'graph-load': () => this.start(),
  };

  /** Folds the nodes whose data says `collapsed: true`, unless the user has opened them. */
  override start(): void {
    const { graph } = this;
    const flags = graph.getValues('node', 'collapsed');
    for (const id of graph.getIds('node').filter((_, position) => flags[position] === true)) {
      if (!graph.hasItemState(id, 'expanded')) graph.setItemState(id, 'collapsed');
    }
  }

  #toggle(event: BehaviorEvent<'node'>): void {
    const { graph } = this;
    const { item } = event;
    const collapsed = !graph.hasItemState(item, 'collapsed');
    if ((collapsed && !this.#hasSubtree(item.id)) || !this.allows('shouldBegin', event, collapsed)) return;
    graph[collapsed ? 'collapse' : 'expand'](item.id);
    graph.setItemState(item, 'expanded', !collapsed);
    this.emit('item-collapse', { item, collapsed });
    if (this.allows('shouldUpdate', event, collapsed)) this.options.onChange?.(item, collapsed, this);
  }

  #hasSubtree(id: string): boolean {
    const { graph } = this;
    graph.setItemState(id, 'collapsed', true);
    const count = graph.getFoldedCount(id);
    graph.setItemState(id, 'collapsed', false);
    return count > 0;
  }
}
