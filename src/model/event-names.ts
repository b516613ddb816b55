// Tells a listener that `graph.on` will never call it, and where it should listen instead.
import type { Warning } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import type { GraphEvents } from './events.js';

// A record, so that the compiler holds it to `GraphEvents`.
const KNOWN: Record<keyof GraphEvents, true> = {
  'graph-change': true,
  'graph-progress': true,
  'graph-load': true,
  'graph-warning': true,
  'graph-error': true,
  'layout-settle': true,
  'algorithm-complete': true,
  'selection-change': true,
  'history-change': true,
  'style-change': true,
};

export const GRAPH_EVENT_TYPES = Object.keys(KNOWN) as readonly (keyof GraphEvents)[];

/** How the element's own events start. G6 writes them with a colon. */
const ELEMENT_EVENT = /^(node|edge|group|combo|canvas|camera|item|mode|tooltip|relations)[-:]/;

/** Undefined for an event that a graph emits. */
export function warningForEvent(type: string): Warning | undefined {
  if (Object.hasOwn(KNOWN, type)) return undefined;
  const advice = ELEMENT_EVENT.test(type)
    ? `The element dispatches the events of input and of the view: use viewer.addEventListener("${type.replace(':', '-')}", …).`
    : `${suggestName(type, GRAPH_EVENT_TYPES)} Events of input and of the view are heard with addEventListener on the element.`;
  return {
    code: 'unknown-event',
    message: `graph.on: a graph never emits "${type}". ${advice}`,
    count: 1,
    examples: [type],
  };
}
