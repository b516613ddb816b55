// The entry `graph-viewer/react`. Its index defines the element.
import './index.js';

export { GraphViewer, type GraphViewerProps } from './react/graph-viewer.js';
export type { Selection } from './react/selection.js';
