// The behavior `activate-relations`.
import * as z from 'zod/mini';
import type { GraphHandle } from '../model/handle.js';
import type { GraphNode } from '../model/types.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { clearState, KINDS } from './shared/items.js';
import { callback, flag, oneOf, stateName } from './shared/options.js';

const schema = () =>
  z.strictObject({
    trigger: oneOf('mouseenter', 'hover', 'click'),
    activeState: stateName('active'),
    inactiveState: stateName('inactive'),
    resetSelected: flag(false),
    shouldUpdate: callback(),
  });

/** Highlights the neighbours of the node under the pointer, and dims the rest. */
export class ActivateRelations extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'activate-relations';
  static override get schema() {
    return schema();
  }

  #item: GraphNode | undefined;
  #shownIn: GraphHandle | undefined;

  override getEvents(): BehaviorEvents {
    const activate = (event: BehaviorEvent): void => this.#activate(event);
    const deactivate = (event: BehaviorEvent): void => this.#deactivate(event);
    const events: BehaviorEvents = {
      'graph-change': ({ detail }) =>
        this.#refresh(detail.structure || detail.view || detail.states.includes('collapsed')),
    };
    if (this.options.trigger === 'click')
      return { ...events, click: activate, keydown: (event) => event.key === 'Escape' && deactivate(event) };
    return { ...events, hover: activate, leave: deactivate };
  }

  override destroy(): void {
    const item = this.#item;
    if (!item) return;
    this.#item = undefined;
    this.#shownIn?.clearStates(this.options.activeState, this.options.inactiveState);
    this.emit('relations-change', { item, action: 'deactivate' });
  }

  #activate(event: BehaviorEvent): void {
    const isNode =
      event.kind === 'node' || (event.kind === 'group' && this.graph.hasItemState(event.item, 'collapsed'));
    if (!isNode) return this.#deactivate(event);
    if (!this.allows('shouldUpdate', event.item, { event, action: 'activate' })) return;
    if (this.options.resetSelected) clearState(this.graph, 'selected');
    this.#highlight((this.#item = event.item));
    this.emit('relations-change', { item: event.item, action: 'activate' });
  }

  #deactivate(event: BehaviorEvent): void {
    if (this.#item && this.allows('shouldUpdate', this.#item, { event, action: 'deactivate' })) this.destroy();
  }

  #refresh(isOutdated: boolean): void {
    const item = this.#item;
    if (!item || !isOutdated) return;
    const stillApplies = this.graph.hasNode(item.id) && this.graph.hasItemState(item, this.options.activeState);
    if (stillApplies && this.viewer.getBounds(item.id)) this.#highlight(item);
    else this.destroy();
  }

  #highlight({ id }: GraphNode): void {
    const { graph } = this;
    const { nodes, edges } = graph.getVisibleRelations(id);
    this.#shownIn = graph.handle();
    const related = { node: [id, ...nodes], edge: edges };
    for (const kind of KINDS) {
      graph.replaceState(kind, this.options.activeState, related[kind]);
      graph.replaceState(kind, this.options.inactiveState, related[kind], { except: true });
    }
  }
}
