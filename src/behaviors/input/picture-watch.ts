// Notices the picture moving under a still pointer.
import { windowOf } from '../../render/surroundings.js';
import type { Viewer } from '../viewer.js';

/** Nodes glide to their new places after the graph has told of them, and have arrived by then. */
const GLIDE_MILLISECONDS = 1000;

/**
 * Calls `check` whenever the picture may have moved under a pointer that has not, of which a browser says nothing.
 * While nodes may be gliding it is called each frame, for as long as it returns true.
 */
export function watchPicture(viewer: Viewer, check: () => boolean, signal: AbortSignal): void {
  const view = windowOf(viewer);
  let glideEnd = 0;
  let request: number | undefined;
  const follow = (): void => {
    if (signal.aborted || !check() || performance.now() > glideEnd) return;
    request ??= view.requestAnimationFrame(() => {
      request = undefined;
      follow();
    });
  };
  viewer.addEventListener(
    'graph-change',
    ({ detail: { positions, structure, data, view: filter, results, states } }) => {
      if (positions) glideEnd = performance.now() + GLIDE_MILLISECONDS;
      if (positions || structure || data || filter || results.length > 0 || states.includes('collapsed')) follow();
    },
    { signal },
  );
  for (const type of ['camera-change', 'style-change']) viewer.addEventListener(type, follow, { signal });
  for (const type of ['scroll', 'resize'])
    view.addEventListener(type, follow, { signal, capture: true, passive: true });
}
