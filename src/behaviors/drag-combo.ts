// The behavior `drag-combo`.
import * as z from 'zod/mini';
import type { GraphNode } from '../model/types.js';
import type { BehaviorEvent } from './events.js';
import { DragItems, dragOptions } from './shared/drag-items.js';
import { groupUnder } from './shared/items.js';
import { stateName } from './shared/options.js';

const schema = () => z.strictObject({ ...dragOptions(), activeState: stateName('active') });

/** Moves a group with all that is in it. */
export class DragCombo extends DragItems<z.output<ReturnType<typeof schema>>> {
  static override type = 'drag-combo';
  static override get schema() {
    return schema();
  }

  protected get dropState(): string {
    return this.options.activeState;
  }

  protected grab(event: BehaviorEvent): GraphNode | undefined {
    const { viewer } = this;
    const group = groupUnder(viewer, event);
    const box = group && viewer.getBounds(group.id);
    // A group that is larger than the view may leave no canvas to pan by.
    const fits = box && box.right - box.left <= viewer.clientWidth && box.bottom - box.top <= viewer.clientHeight;
    return fits ? group : undefined;
  }
}

/** The same by our own word for what G6 calls a combo. */
export class DragGroup extends DragCombo {
  static override type = 'drag-group';
}
