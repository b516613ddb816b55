// Adds new data to a store that already has some.
import type { Piece } from '../formats/builder.js';
import { quote, type Warnings } from '../formats/warnings.js';
import { updateEdge, updateNode } from '../model/edits.js';
import { edgesBetween, leadsBetween } from '../model/neighbors.js';
import type { Grouping, Store } from '../model/store.js';
import type { Table } from '../model/table.js';
import type { Id, ItemKind } from '../model/types.js';
import { isRecord } from '../support/objects.js';
import type { GraphData } from './data-source.js';

/** A millisecond or so of work, beside which a look at the clock costs nothing. */
const ROWS_PER_PAUSE = 1024;

export interface MergeContext {
  warnings: Warnings;
  /** Rises with each element that is added. */
  added: { nodes: number; edges: number };
  skipRepeatedEdges: boolean;
  /** Slots of a live store may be renumbered across it, so none is kept from one row to the next. */
  pause(): Promise<void>;
}

async function eachRow(count: number, context: MergeContext, visit: (row: number) => void): Promise<void> {
  for (let row = 0; row < count; row++) {
    if (row > 0 && row % ROWS_PER_PAUSE === 0) await context.pause();
    visit(row);
  }
}

function copyRow(to: Table, slot: number, from: Table, row: number): boolean {
  let changed = from.labels[row] !== undefined;
  if (changed) to.labels[slot] = from.labels[row];
  for (const set of ['attributes', 'looks', 'results'] as const) {
    for (const [name, { values, type, description }] of from[set]) {
      if (values[row] === undefined) continue;
      const column = to[set].ensure(name);
      column.values[slot] = values[row];
      column.type ??= type;
      column.description ??= description;
      changed = true;
    }
  }
  return changed;
}

function joinGroupings(own: Grouping | undefined, added: Grouping | undefined): Grouping | undefined {
  if (!own || !added) return own ?? added;
  return {
    made: new Set([...own.made, ...added.made]),
    emptied: new Set([...own.emptied, ...added.emptied]),
    ownParents: new Map([...own.ownParents, ...added.ownParents]),
    keys: own.keys,
  };
}

/** Adds a piece to `to`. What `to` has under the same id takes the new values, and keeps its others. */
export async function mergeStore(to: Store, piece: Piece, context: MergeContext): Promise<void> {
  const from = piece.store;
  const { nodes, edges } = from;
  // Where memory is short, it is better to fail before the first change than half way.
  to.nodes.makeRoom(nodes.count);
  to.edges.makeRoom(edges.count);
  if (to.nodes.count === 0) to.presentation = from.presentation;
  const firstNewEdge = to.edges.nextSerial;
  const nodeFor = (row: number): number => {
    const known = to.nodes.slotOf(nodes.ids[row]);
    if (known >= 0) return known;
    context.added.nodes++;
    return to.addNode(nodes.ids[row]);
  };
  const mergeNode = (row: number): void => {
    if (!nodes.alive[row]) return;
    const slot = nodeFor(row);
    if (nodes.parents[row] >= 0) to.setParent(slot, nodeFor(nodes.parents[row]));
    if (nodes.isPlaced(row)) to.moveNode(slot, nodes.positions[2 * row], nodes.positions[2 * row + 1]);
    if (copyRow(to.nodes, slot, nodes, row)) to.touch('node', slot);
  };
  const mergeEdge = (row: number): void => {
    if (!edges.alive[row]) return;
    const [source, target] = [nodeFor(edges.sources[row]), nodeFor(edges.targets[row])];
    let id = edges.ownIds[row];
    let slot = id === undefined ? -1 : to.edges.slotOf(id);
    const isDirected = edges.directed[row] === 1;
    // A direction that nobody stated is no new value.
    const statesDirection = !piece.defaultDirections?.[row];
    const mayTurn = statesDirection && !isDirected;
    if (slot >= 0 && !leadsBetween(to, slot, source, target) && !(mayTurn && leadsBetween(to, slot, target, source))) {
      const message = 'Some edge ids belong to other edges of the graph. The new edges got new ids.';
      context.warnings.add('duplicate-edge', message, quote(id));
      [id, slot] = [undefined, -1];
    } else if (id === undefined && context.skipRepeatedEdges) {
      const repeats = (edge: number): boolean =>
        to.edges.serials[edge] < firstNewEdge && to.edges.labelOf(edge) === edges.labelOf(row);
      if (edgesBetween(to, source, target).some(repeats)) return;
    }
    if (slot < 0) {
      slot = to.addEdge(source, target, isDirected, id);
      context.added.edges++;
    } else if (statesDirection && to.edges.directed[slot] !== edges.directed[row]) {
      to.rewireEdge(slot, source, target, isDirected);
    }
    if (!Number.isNaN(edges.weights[row])) to.edges.weights[slot] = edges.weights[row];
    if (edges.routes[row]) to.setRoute(slot, edges.routes[row]);
    copyRow(to.edges, slot, edges, row);
    to.touch('edge', slot);
  };
  // One loop, so that a chunk's nodes are not announced, and placed as strays, before their edges are in.
  await eachRow(nodes.length + edges.length, context, (row) =>
    row < nodes.length ? mergeNode(row) : mergeEdge(row - nodes.length),
  );
  to.grouping = joinGroupings(to.grouping, from.grouping);
  to.attributes = { ...from.attributes, ...to.attributes };
  for (const [key, record] of from.results) {
    if (!to.results.has(key)) to.results.set(key, { ...record, version: -1 });
    to.note((changes) => changes.results.add(key));
  }
}

/** Applies a chunk's updates and removals. Removing what is already gone is no fault: its node may have taken it. */
export async function applyEdits(store: Store, { update, remove }: GraphData, context: MergeContext): Promise<void> {
  const each = <Entry>(list: Entry[] | undefined, visit: (entry: Entry) => void): Promise<void> | undefined =>
    list && eachRow(list.length, context, (row) => visit(list[row]));
  const slotOf = (kind: ItemKind, id: unknown): number => store.table(kind).slotOf(String(id));
  const exists = (kind: ItemKind, id: Id): boolean => {
    if (slotOf(kind, id) >= 0) return true;
    context.warnings.add(`unknown-${kind}`, `Updates for ${kind}s that the graph lacks were skipped.`, quote(id));
    return false;
  };
  await each(update?.nodes, (patch) => exists('node', patch.id) && updateNode(store, patch.id, patch));
  await each(update?.edges, (patch) => exists('edge', patch.id) && updateEdge(store, patch.id, patch));
  await each(remove?.edges, (edge: unknown) => {
    const { id, source, target } = isRecord(edge) ? edge : { id: edge, source: undefined, target: undefined };
    const [slot] =
      id == null ? edgesBetween(store, slotOf('node', source), slotOf('node', target)) : [slotOf('edge', id)];
    if (slot >= 0) store.removeEdge(slot);
  });
  await each(remove?.nodes, (node: unknown) => {
    const slot = slotOf('node', isRecord(node) ? node.id : node);
    if (slot >= 0) store.removeNode(slot);
  });
}
