// A prop for each of the element's events: `onNodeClick` hears `node-click`.
import { PUBLIC_ACTIONS } from '../behaviors/events.js';
import type { GraphViewerEventMap } from '../element/events.js';
import { GRAPH_EVENT_TYPES } from '../model/event-names.js';
import type { GraphEvents } from '../model/events.js';

type EventType = keyof GraphViewerEventMap;
type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

/** The listeners that `GraphViewer` takes. */
export type EventProps = { [Type in EventType as `on${Pascal<Type>}`]?: (event: GraphViewerEventMap[Type]) => void };

const POINTER_EVENTS = (['node', 'edge', 'group', 'canvas'] as const).flatMap((kind) =>
  PUBLIC_ACTIONS.map((action) => `${kind}-${action}` as const),
);

/** A record, so that the compiler asks for any event that the element gains. */
const OTHER_EVENTS: Record<Exclude<EventType, keyof GraphEvents | (typeof POINTER_EVENTS)[number]>, true> = {
  'camera-change': true,
  'canvas-zoom': true,
  'edge-create': true,
  'item-collapse': true,
  'item-select': true,
  'mode-change': true,
  'node-expand': true,
  'relations-change': true,
  'tooltip-change': true,
};

const propOf = (type: string): string => `on-${type}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The event that each prop hears. */
export const EVENTS_BY_PROP: Record<string, string> = Object.fromEntries(
  [...GRAPH_EVENT_TYPES, ...POINTER_EVENTS, ...Object.keys(OTHER_EVENTS)].map((type) => [propOf(type), type]),
);
