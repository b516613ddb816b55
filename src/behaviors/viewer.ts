// What behaviors need of the element, so that they need not import it.
import type { Graph } from '../graph.js';
import type { GraphEvents } from '../model/events.js';
import type { Id, Point } from '../model/types.js';
import type { Camera } from '../render/camera.js';
import type { RenderHints } from '../render/detail.js';
import type { Picked, PickOptions } from '../render/picking.js';
import type { Box, CameraState } from '../render/viewport.js';
import type { InteractionEvents } from './events.js';
import type { Mode } from './modes.js';
import type { BehaviorStrings } from './strings.js';

/** The public members of `<graph-viewer>` that the built-in behaviors use. Each is described there. */
export interface Viewer extends HTMLElement {
  readonly graph: Graph;
  readonly camera: Camera;
  readonly overlay: HTMLElement;
  readonly theme: { dark: boolean; background: string; text: string; accent: string };
  readonly strings: Partial<BehaviorStrings> | undefined;
  readonly gestures: string | undefined;
  readonly alt: string | undefined;
  readonly mode: string;
  readonly modes: Readonly<Record<string, Mode>>;
  setMode(mode: string): void;
  pick(point: Point, options?: PickOptions): Picked | undefined;
  pickWithin(polygon: readonly Point[]): { nodes: string[]; groups: string[]; edges: string[] };
  getBounds(id?: Id): Box | undefined;
  setRenderHints(hints: RenderHints): void;
}

/** The `detail` of each of the element's events. */
export interface ViewerEventDetails extends GraphEvents, InteractionEvents {
  'camera-change': CameraState;
}

/** Dispatches one of the element's events. They all bubble and cross shadow roots. */
export function emit<Type extends keyof ViewerEventDetails>(
  viewer: EventTarget,
  type: Type,
  detail: ViewerEventDetails[Type],
): void {
  viewer.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
