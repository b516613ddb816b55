// What the behaviors that pan and zoom have in common.
import * as z from 'zod/mini';
import type { Point } from '../../model/types.js';
import { clamp } from '../../render/motion.js';
import type { Behavior } from '../behavior.js';
import type { BehaviorEvent } from '../events.js';
import { phrase } from '../strings.js';
import type { Viewer } from '../viewer.js';
import { callback, flag, oneOf } from './options.js';
import { showHint } from './overlay.js';

/** Events that are further apart than this many milliseconds belong to different gestures. */
export const GESTURE_GAP = 250;

export function panOptions() {
  const kinds = z.strictObject({ node: flag(false), edge: flag(false), combo: flag(false) });
  return {
    direction: oneOf('both', 'x', 'y'),
    enableOptimize: flag(false),
    scalableRange: z._default(z.number(), 0),
    allowDragOnItem: z.optional(z.union([z.boolean(), kinds])),
    shouldBegin: callback(),
    shouldUpdate: callback(),
  };
}

type PanOptions = z.output<z.ZodMiniObject<ReturnType<typeof panOptions>>>;

export function pansFrom({ kind }: BehaviorEvent, allowed: NonNullable<PanOptions['allowDragOnItem']>): boolean {
  return kind === 'canvas' || (typeof allowed === 'boolean' ? allowed : allowed[kind === 'group' ? 'combo' : kind]);
}

/** Pans, but not so far that the graph is more than `scalableRange` beyond the element's edge. */
export function pan(viewer: Viewer, delta: Point, { direction, scalableRange }: PanOptions): void {
  const bounds = viewer.getBounds();
  const limit = (shift: number, size: number, low = -Infinity, high = Infinity): number => {
    const range = Math.abs(scalableRange) <= 1 ? scalableRange * size : scalableRange;
    return clamp(shift, Math.min(0, -range - high), Math.max(0, size + range - low));
  };
  viewer.camera.panBy({
    x: direction === 'y' ? 0 : limit(delta.x, viewer.clientWidth, bounds?.left, bounds?.right),
    y: direction === 'x' ? 0 : limit(delta.y, viewer.clientHeight, bounds?.top, bounds?.bottom),
  });
}

const nodesOnlyAskers = new WeakMap<Viewer, Set<object>>();

/** Draws nodes only, for as long as any behavior asks for that. */
export function drawNodesOnly(behavior: Behavior<object>, on: boolean): void {
  const { viewer } = behavior;
  const asking = nodesOnlyAskers.get(viewer) ?? new Set();
  nodesOnlyAskers.set(viewer, asking);
  const wasOn = asking.size > 0;
  asking[on ? 'add' : 'delete'](behavior);
  if (wasOn !== asking.size > 0) viewer.setRenderHints({ nodesOnly: !wasOn });
}

export function hintAtZoomKey(viewer: Viewer, key = 'ctrl'): void {
  const isCommand = /^(ctrl|control|meta)$/i.test(key) && /Mac|iP/.test(navigator.platform);
  showHint(viewer, phrase(viewer, 'wheelHint', { key: isCommand ? '⌘' : key[0].toUpperCase() + key.slice(1) }));
}

export function wheelFactor({ delta, originalEvent }: BehaviorEvent, sensitivity = 5): number {
  // A trackpad's pinch comes as small turns of the wheel with Ctrl.
  const turn = originalEvent.ctrlKey && Math.abs(delta.y) < 25 ? 5 * delta.y : delta.y || delta.x;
  // At the usual sensitivity a notch of 100 zooms by a fifth. The limit tames a flung wheel.
  return Math.exp(-clamp(turn, -300, 300) * 0.0004 * sensitivity);
}

/** Zooms a viewer within limits. Those that are not given follow from the size of the graph. */
export class LimitedZoom {
  readonly #behavior: Behavior<object>;
  readonly #limits: { minZoom?: number; maxZoom?: number };
  #fit = { zoom: 1, lastUsed: -Infinity };

  constructor(behavior: Behavior<object>, limits = {}) {
    this.#behavior = behavior;
    this.#limits = limits;
  }

  /** Measured once a gesture, since that takes a pass over the nodes. */
  get fitZoom(): number {
    const now = performance.now();
    const zoom = now - this.#fit.lastUsed > GESTURE_GAP ? this.#behavior.viewer.camera.fitZoom : this.#fit.zoom;
    this.#fit = { zoom, lastUsed: now };
    return zoom;
  }

  zoom(factor: number, { screen, originalEvent }: BehaviorEvent): void {
    const { camera, graph } = this.#behavior.viewer;
    const { fitZoom } = this;
    const { minZoom = fitZoom / 10, maxZoom = Math.max(4, fitZoom * Math.max(100, graph.nodeCount)) } = this.#limits;
    // A camera that is already past a limit may come back, but never jumps.
    const zoom = clamp(camera.zoom * factor, Math.min(minZoom, camera.zoom), Math.max(maxZoom, camera.zoom));
    if (zoom === camera.zoom) return;
    const anchor = camera.toWorld(screen);
    const share = camera.zoom / zoom;
    camera.set({ x: anchor.x + (camera.x - anchor.x) * share, y: anchor.y + (camera.y - anchor.y) * share, zoom });
    this.#behavior.emit('canvas-zoom', { zoom, originalEvent });
  }
}
