// The behavior `scroll-canvas`.
import * as z from 'zod/mini';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { modeHas } from './modes.js';
import { later } from './shared/later.js';
import * as navigation from './shared/navigation.js';
import { isHeld, modifier } from './shared/options.js';

function schema() {
  const zoomKey = z._default(z.union([modifier(), z.array(modifier())]), ['ctrl', 'meta']);
  return z.strictObject({ ...navigation.panOptions(), zoomKey });
}

/** Pans by the wheel, and zooms by it while a key is held. */
export class ScrollCanvas extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'scroll-canvas';
  static override priority = -1;
  static override get schema() {
    return schema();
  }

  readonly #limitedZoom = new navigation.LimitedZoom(this);
  #cancelEnd: (() => void) | undefined;

  override events: BehaviorEvents = { wheel: (event) => this.#scroll(event) };

  override destroy(): void {
    this.#cancelEnd?.();
    navigation.drawNodesOnly(this, false);
  }

  #scroll(event: BehaviorEvent): void {
    const { viewer, options } = this;
    const zoomKeys = [options.zoomKey].flat();
    const zooms = zoomKeys.some((key) => isHeld(event, key));
    // That behavior has the limits. It takes any turn that the page is kept from.
    if (zooms && modeHas(viewer, 'zoom-canvas')) return event.originalEvent.preventDefault();
    if (!zooms && event.pageScrolls)
      return zoomKeys.length > 0 ? navigation.hintAtZoomKey(viewer, zoomKeys[0]) : undefined;
    if (!this.allows('shouldBegin', event) || !this.allows('shouldUpdate', event)) return;
    if (!navigation.pansFrom(event, options.allowDragOnItem ?? true) || !event.claim()) return;
    if (zooms) this.#limitedZoom.zoom(navigation.wheelFactor(event), event);
    else navigation.pan(viewer, { x: -event.delta.x, y: -event.delta.y }, options);
    if (!options.enableOptimize) return;
    navigation.drawNodesOnly(this, true);
    this.#cancelEnd?.();
    this.#cancelEnd = later(viewer, navigation.GESTURE_GAP, () => this.destroy());
  }
}
