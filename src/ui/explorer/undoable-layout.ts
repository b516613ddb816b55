// Runs a layout as a step that can be undone.
import type { LayoutOptions } from '../../layouts/public.js';
import type { Viewer } from '../viewer.js';

/** Returns a function that brings back the present positions, and the layout that they came from. */
function retainArrangement({ graph, camera }: Viewer): () => void {
  const restoreLayout = graph.layout.retain();
  const handle = graph.handle();
  const ids = graph.getIds('node');
  const [xs, ys] = ['x', 'y'].map((axis) => graph.getValues('node', axis) as number[]);
  return () => {
    restoreLayout();
    ids.forEach((id, index) => Number.isFinite(xs[index]) && handle.moveNode(id, xs[index], ys[index]));
    // Each layout has a world of its own size.
    camera.reset();
  };
}

/** The layout holds for this graph only, so that the next file keeps its own positions. */
export async function runUndoableLayout(viewer: Viewer, type: string, options: LayoutOptions): Promise<void> {
  const { graph, camera } = viewer;
  let restore = retainArrangement(viewer);
  // The nodes may have settled further since the step was made, so each way remembers what it leaves.
  const swap = (): void => {
    const other = retainArrangement(viewer);
    restore();
    restore = other;
  };
  // A layout that fails, or moves nothing, leaves nothing to undo. One that is still running can be undone.
  const stopListening = graph.on('graph-change', ({ positions, replaced }) => {
    if (positions) stopListening();
    if (positions && !replaced) graph.addUndoStep({ undo: swap, redo: swap });
  });
  camera.reset();
  await graph.layout.tryOut(type, options).finally(() => queueMicrotask(stopListening));
}
