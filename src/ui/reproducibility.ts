// Follows what has been done to a graph since its file loaded.
import type { Graph } from '../graph.js';
import type { Viewer } from './viewer.js';

/** Knows whether the graph is still what `src` and its layout would give again, which "copy as HTML" must ask. */
export class Reproducibility {
  /** How many layouts have settled since the last load. */
  layouts = 0;
  #src: string | undefined;
  #state: 'loading' | 'loaded' | 'changed' = 'changed';
  #isMoving = false;

  constructor(graph: Graph) {
    graph.on('graph-load', ({ mode }) => {
      // An update leaves nodes where the earlier data had put them.
      this.#state = this.#state === 'loading' && mode !== 'update' ? 'loaded' : 'changed';
      this.layouts = 0;
    });
    graph.on('graph-error', () => this.#state === 'loading' && (this.#state = 'changed'));
    graph.on('graph-progress', ({ phase }) => phase === 'layout' && (this.#isMoving = true));
    graph.on('layout-settle', ({ layout }) => {
      // These two start from where the nodes are.
      if (this.layouts++ > 0 && /forceatlas2|fixed/.test(layout)) this.#state = 'changed';
      this.#isMoving = false;
    });
    graph.on('graph-change', ({ structure, data, positions }) => {
      if (this.#state !== 'loading' && (structure || data || (positions && !graph.layout.running)))
        this.#state = 'changed';
    });
  }

  get holds(): boolean {
    return !this.#isMoving && this.#state === 'loaded';
  }

  follow({ src, data }: Viewer): void {
    if (src !== this.#src) this.#state = src && !data ? 'loading' : 'changed';
    this.#src = src;
  }
}
