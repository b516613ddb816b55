// "Find path": the shortest way between two nodes, through what the filter shows.
import type { Graph } from '../../graph.js';
import { pauseIfLarge } from '../../support/pause.js';
import { weightFor, type Length } from './lengths.js';

const ALGORITHM = 'builtin:shortest-path';

export interface FoundPath {
  ends: string[];
  /** Null if there is none. */
  nodes: string[] | null;
  distance: number;
}

export class PathFinder {
  length: Length = null;
  followsArrows = false;
  found: FoundPath | undefined;
  /** Set while a second node is awaited. */
  from: string | undefined;
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Where arrows count, the path may lead from either end. */
  async find(ends: string[]): Promise<void> {
    const graph = this.#graph;
    const options = {
      weight: weightFor(this.length),
      directed: this.followsArrows && undefined,
      visibleOnly: Boolean(graph.filter),
    };
    const search = async ([source, target]: string[]): Promise<FoundPath> => {
      const { summary = {} } = await graph.runAlgorithm(ALGORITHM, { ...options, source, target });
      return { ends, nodes: summary.path as string[] | null, distance: summary.distance as number };
    };
    let found = await search(ends);
    if (!found.nodes && this.followsArrows) found = await search([...ends].reverse());
    await pauseIfLarge(graph);
    if (found.nodes) graph.applySuggestedStyles(ALGORITHM);
    else graph.removeAlgorithmResult(ALGORITHM);
    await pauseIfLarge(graph);
    const isFirst = !this.found;
    this.found = found;
    if (isFirst && found.nodes)
      graph.addUndoStep({ undo: () => this.clear(), redo: () => void this.find(ends).catch(() => undefined) });
  }

  clear(): void {
    if (this.found) this.#graph.removeAlgorithmResult(ALGORITHM);
    this.found = this.from = undefined;
  }
}
