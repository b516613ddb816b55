// Timers for behaviors.
import { windowOf } from '../../render/surroundings.js';

/** A timer of the element's own window, since a hidden one slows its timers to one a second. Returns its undoing. */
export function later(element: Element, milliseconds: number, work: () => unknown): () => void {
  const view = windowOf(element);
  const timer = view.setTimeout(work, milliseconds);
  return () => view.clearTimeout(timer);
}
