// How our XML files mark themselves.
import type { Attributes } from './scanner.js';

/** For the attributes in which we say what a format's own types cannot. */
export const OUR_NAMESPACE = 'urn:graph-viewer';

/** On the root of a file of ours whose y points up. Without it, y points down, as in every file of version 0.1. */
export const Y_UP_MARK = 'gv:y="up"';

/** Whether y points up, by a root element. Undefined for a file that is not ours. */
export const markedYUp = (root: Attributes): boolean | undefined =>
  root.get('xmlns:gv') === OUR_NAMESPACE ? root.get('gv:y') === 'up' : undefined;
