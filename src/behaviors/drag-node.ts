// The behavior `drag-node`.
import * as z from 'zod/mini';
import type { GraphNode } from '../model/types.js';
import type { BehaviorEvent } from './events.js';
import { DragItems, dragOptions } from './shared/drag-items.js';
import { flag, stateName } from './shared/options.js';

const schema = () =>
  z.strictObject({
    ...dragOptions(),
    updateEdge: flag(true),
    enableOptimize: flag(false),
    comboActiveState: stateName('active'),
  });

/** Moves a node, or the selection that it is part of. */
export class DragNode extends DragItems<z.output<ReturnType<typeof schema>>> {
  static override type = 'drag-node';
  static override get schema() {
    return schema();
  }

  override start(): void {
    this.#hideEdges(true);
  }

  override destroy(): void {
    super.destroy();
    this.#hideEdges(false);
  }

  protected get dropState(): string {
    return this.options.comboActiveState;
  }

  protected grab(event: BehaviorEvent): GraphNode | undefined {
    return event.kind === 'node' ? event.node : undefined;
  }

  #hideEdges(hideDraggedEdges: boolean): void {
    if (this.options.enableOptimize || !this.options.updateEdge) this.viewer.setRenderHints({ hideDraggedEdges });
  }
}
