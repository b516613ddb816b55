// The copy of a graph that is written. It has no gaps, and does not change while the writer pauses.
import { copyStore } from '../../model/copy.js';
import type { Model } from '../../model/model.js';
import type { ReadableGraph } from '../../model/readable-graph.js';
import type { Store } from '../../model/store.js';
import type { Table } from '../../model/table.js';
import type { ExportOptions } from '../options.js';

/** The styles on screen, by slot. A colour is 0xRRGGBBAA. */
interface ShownLooks {
  nodes: { color: ArrayLike<number>; size: ArrayLike<number> };
  edges: { size: ArrayLike<number> };
  edgeColor(slot: number): number;
}

/** What writing needs of a `Graph` besides its data. */
export interface StyledGraph extends ReadableGraph {
  styleManager: { toJSON(): { layers: unknown[] }; countUnsavedLayers(): number; appearance(): ShownLooks };
}

/** The size written for a node of the usual size, which is Gephi's too. */
const USUAL_SIZE = 10;

const hexOf = (color: number): string => `#${color.toString(16).padStart(8, '0').replace(/ff$/, '')}`;
/** Single precision has digits that nobody chose. */
const rounded = (size: number): number => Number(size.toPrecision(4));

export const shownLooksOf = (graph: ReadableGraph, { styled }: ExportOptions): ShownLooks | undefined =>
  styled ? (graph as StyledGraph).styleManager.appearance() : undefined;

/** With `looks`, the copy's own appearance becomes those, as far as `holds` allows their style paths. */
export function snapshot(model: Model, visibleOnly = false, looks?: ShownLooks, holds = /^/): Store {
  const { store } = model;
  const shown = visibleOnly ? model.view.shown() : undefined;
  const [allNodes, allEdges] = [store.nodes.liveSlots(), store.edges.liveSlots()];
  const { sources, targets } = store.edges;
  const nodes = shown ? allNodes.filter((slot) => shown.nodes[slot]) : allNodes;
  const edges = shown
    ? allEdges.filter((slot) => shown.edges[slot] && shown.nodes[sources[slot]] && shown.nodes[targets[slot]])
    : allEdges;
  const copy = copyStore(store, nodes, edges);
  if (!looks) return copy;
  const write = (table: Table, path: string, slots: Uint32Array, read: (slot: number) => unknown): void => {
    if (holds.test(path)) table.looks.set(path, { values: Array.from(slots, read) });
  };
  write(copy.nodes, 'color', nodes, (slot) => hexOf(looks.nodes.color[slot]));
  write(copy.nodes, 'size', nodes, (slot) => rounded(USUAL_SIZE * looks.nodes.size[slot]));
  write(copy.edges, 'line.color', edges, (slot) => hexOf(looks.edgeColor(slot)));
  write(copy.edges, 'line.width', edges, (slot) => rounded(looks.edges.size[slot]));
  return copy;
}
