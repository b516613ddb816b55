// The element's events, and their types for `addEventListener`.
import type { ViewerEventDetails } from '../behaviors/viewer.js';

/** Each of the element's events, by name. */
export type GraphViewerEventMap = { [Type in keyof ViewerEventDetails]: CustomEvent<ViewerEventDetails[Type]> };

declare global {
  // The events bubble, so a listener anywhere gets their types.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends GraphViewerEventMap {}
}
