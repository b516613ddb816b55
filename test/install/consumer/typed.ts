import { Algorithm, Behavior, GraphViewerElement, type GraphNode } from 'graph-viewer';
import { pageRank } from 'graph-viewer/algorithms';
import { Graph } from 'graph-viewer/core';
import type {} from 'graph-viewer/dist/graph-viewer.min.js';

/** Fails for `any`, which every other check would let through. */
type Exactly<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Exactly<Actual, Expected>): void };

const viewer = document.createElement('graph-viewer');
typeOf(viewer).is<GraphViewerElement>(true);
typeOf(viewer.graph).is<Graph>(true);
typeOf(document.querySelector('graph-viewer')).is<GraphViewerElement | null>(true);

viewer.addEventListener('node-click', (event) => typeOf(event.detail.node).is<GraphNode>(true));
document.addEventListener('graph-load', (event) => typeOf(event.detail.nodes).is<number>(true));

typeOf(pageRank(new Graph(), { maxIterations: 50 }).nodeResults.get('a')).is<number | undefined>(true);
typeOf(GraphViewer.pageRank).is<typeof pageRank>(true);
typeOf(viewer.graph.toGraphology().order).is<number>(true);

// @ts-expect-error: there is no such option.
pageRank(viewer.graph, { iterashuns: 50 });
// @ts-expect-error: the model is internal.
void viewer.graph.model;

Algorithm.register(
  class extends Algorithm {
    static override namespace = 'custom';
    static override type = 'one';
    run(graph: Graph) {
      return { nodeResults: new Map(graph.getNodes().map(({ id }) => [id, 1])) };
    }
  },
);

export class Reaching extends Behavior {
  check() {
    typeOf(this.viewer).is<GraphViewerElement>(true);
  }
}
