// The behavior `zoom-canvas`.
import * as z from 'zod/mini';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { hintAtZoomKey, drawNodesOnly, wheelFactor, LimitedZoom } from './shared/navigation.js';
import { callback, flag, isHeld, optionalNumber, stateName } from './shared/options.js';

const schema = () =>
  z
    .strictObject({
      sensitivity: z._default(z.number().check(z.gte(1), z.lte(10)), 5),
      minZoom: optionalNumber(),
      maxZoom: optionalNumber(),
      enableOptimize: flag(false),
      optimizeZoom: optionalNumber(),
      fixSelectedItems: z.optional(
        z.strictObject({
          fixState: stateName('selected'),
          fixAll: flag(false),
          fixLineWidth: flag(false),
          fixLabel: flag(false),
        }),
      ),
      shouldBegin: callback(),
      shouldUpdate: callback(),
    })
    .check(z.refine(({ minZoom = 0, maxZoom = Infinity }) => minZoom <= maxZoom, '"minZoom" is above "maxZoom".'));

/** Zooms by the wheel or by a pinch. */
export class ZoomCanvas extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'zoom-canvas';
  static override priority = -2;
  static override get schema() {
    return schema();
  }

  readonly #limitedZoom = new LimitedZoom(this, this.options);

  override events: BehaviorEvents = {
    wheel: (event) => {
      if (!isHeld(event, 'ctrl') && !isHeld(event, 'meta') && event.pageScrolls) hintAtZoomKey(this.viewer);
      else this.#zoom(wheelFactor(event, this.options.sensitivity), event);
    },
    pinch: (event) => this.#zoom(event.scale, event),
    'camera-change': () => this.#thinWhenFar(),
  };

  override start(): void {
    this.#thinWhenFar();
    if (!this.options.fixSelectedItems) return;
    const { fixState: state, fixAll, fixLineWidth, fixLabel } = this.options.fixSelectedItems;
    const fixed = { state, size: fixAll, lineWidth: fixAll || fixLineWidth, label: fixAll || fixLabel };
    this.viewer.setRenderHints({ fixed });
  }

  override destroy(): void {
    drawNodesOnly(this, false);
    if (this.options.fixSelectedItems) this.viewer.setRenderHints({ fixed: undefined });
  }

  #zoom(factor: number, event: BehaviorEvent): void {
    const isAllowed = this.allows('shouldBegin', event) && this.allows('shouldUpdate', event);
    if (isAllowed && event.claim()) this.#limitedZoom.zoom(factor, event);
  }

  #thinWhenFar(): void {
    const { enableOptimize, optimizeZoom } = this.options;
    if (enableOptimize)
      drawNodesOnly(this, this.viewer.camera.zoom < (optimizeZoom ?? 0.7 * this.#limitedZoom.fitZoom));
  }
}
