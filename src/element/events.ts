// The element's events, and their types for `addEventListener`.
import type { ViewerEventDetails } from '../behaviors/viewer.js';
import type { GraphEvents } from '../model/events.js';

/** Each of the element's events, by name. */
export type GraphViewerEventMap = { [Type in keyof ViewerEventDetails]: CustomEvent<ViewerEventDetails[Type]> };

/** The graph's own events, which the element passes on. */
export const GRAPH_EVENT_TYPES: readonly (keyof GraphEvents)[] = [
  'graph-change',
  'graph-progress',
  'graph-load',
  'graph-warning',
  'graph-error',
  'layout-settle',
  'algorithm-complete',
  'selection-change',
  'history-change',
  'style-change',
];

declare global {
  // The events bubble, so a listener anywhere gets their types.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends GraphViewerEventMap {}
}
