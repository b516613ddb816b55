// The behavior `drag-canvas`.
import * as z from 'zod/mini';
import type { Point } from '../model/types.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { drawNodesOnly, pan, panOptions, pansFrom } from './shared/navigation.js';
import { callback } from './shared/options.js';

const schema = () => z.strictObject({ ...panOptions(), shouldEnd: callback() });

/** Edges and open groups may cover the whole picture, so a drag on them must pan. */
const USUAL_HANDLES = { node: false, edge: true, combo: true };

/** Pans by a drag or by two fingers. */
export class DragCanvas extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'drag-canvas';
  static override priority = -2;
  static override get schema() {
    return schema();
  }

  /** Where the camera was when the drag began. */
  #origin: Point | undefined;

  override events: BehaviorEvents = {
    dragstart: (event) => this.#begin(event),
    drag: (event) => this.#origin && this.#pan(event),
    dragend: (event) => {
      if (this.#origin && !this.allows('shouldEnd', event)) this.viewer.camera.set(this.#origin);
      this.destroy();
    },
    pinch: (event) => (event.delta.x || event.delta.y) && this.allows('shouldBegin', event) && this.#pan(event),
  };

  override destroy(): void {
    this.#origin = undefined;
    drawNodesOnly(this, false);
  }

  #begin(event: BehaviorEvent): void {
    const { allowDragOnItem = USUAL_HANDLES, enableOptimize } = this.options;
    const scrollsPage = Math.abs(event.delta.y) > Math.abs(event.delta.x) && event.pageScrolls;
    if (scrollsPage || !pansFrom(event, allowDragOnItem) || !this.allows('shouldBegin', event) || !event.claim())
      return;
    const { x, y } = this.viewer.camera;
    this.#origin = { x, y };
    drawNodesOnly(this, enableOptimize);
  }

  #pan(event: BehaviorEvent): void {
    if (this.allows('shouldUpdate', event)) pan(this.viewer, event.delta, this.options);
  }
}
