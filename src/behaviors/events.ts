// The actions that input is turned into, and the events that tell of them.
import type { LoadReport } from '../model/events.js';
import type { GraphEdge, GraphItem, GraphNode, Point } from '../model/types.js';

interface Targets {
  node: { kind: 'node'; item: GraphNode; node: GraphNode };
  edge: { kind: 'edge'; item: GraphEdge; edge: GraphEdge };
  group: { kind: 'group'; item: GraphNode; group: GraphNode };
  canvas: { kind: 'canvas'; item?: undefined };
}

export type TargetKind = keyof Targets;

interface InputFacts {
  /** Where it happened, in CSS pixels from the element's corner. */
  screen: Point;
  /** The same point in the graph's own coordinates. */
  world: Point;
  /** In screen pixels: how far a drag or a pinch has moved since its last event, or how far a wheel scrolled. */
  delta: Point;
  /** By how much a pinch has grown since its last event. */
  scale: number;
  /** True when a drag ends without a drop: by Escape, a second finger or a change of mode. */
  cancelled: boolean;
  /** The browser's latest event. */
  originalEvent: UIEvent & Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>;
}

/** The `detail` of `node-click` and its kin. A drag's target is what it began on. */
export type InputDetail<Kind extends TargetKind = TargetKind> = Targets[Kind] & InputFacts;

/** What a behavior's handlers and guards are given. */
export type BehaviorEvent<Kind extends TargetKind = TargetKind> = InputDetail<Kind> & {
  /** The key of a `keydown` or `keyup`. */
  key: string | undefined;
  /** Whether a wheel or a finger would scroll the page, and `gestures` lets it. */
  readonly pageScrolls: boolean;
  /** Takes the drag, wheel turn or key from the browser and from later behaviors. False if another has taken it. */
  claim(): boolean;
};

/** The actions that the element also dispatches. */
export const PUBLIC_ACTIONS = [
  'click',
  'dblclick',
  'contextmenu',
  'hover',
  'leave',
  'dragstart',
  'drag',
  'dragend',
] as const;
export const ACTIONS = [...PUBLIC_ACTIONS, 'press', 'release', 'move', 'wheel', 'pinch', 'keydown', 'keyup'] as const;

export type Action = (typeof ACTIONS)[number];

type PointerEvents = { [Kind in TargetKind as `${Kind}-${(typeof PUBLIC_ACTIONS)[number]}`]: InputDetail<Kind> };

/** The `detail` of each event that input or a built-in behavior causes. */
export interface InteractionEvents extends PointerEvents {
  'mode-change': { mode: string; previous: string };
  'canvas-zoom': { zoom: number; originalEvent: UIEvent };
  /** `nodes` and `edges` are the ids of all that is in `state` now. `item` is what was clicked, if anything. */
  'item-select': { item: GraphItem | undefined; selected: boolean; state: string; nodes: string[]; edges: string[] };
  'item-collapse': { item: GraphNode; collapsed: boolean };
  'tooltip-change': { item: GraphItem; action: 'show' | 'hide' };
  'relations-change': { item: GraphNode; action: 'activate' | 'deactivate' };
  'edge-create': { edge: GraphEdge };
  'node-expand': { node: GraphNode; report: LoadReport };
}
