// The calling thread's side of a run: the graph by index, and the way back to its ids.
import type { Model } from '../model/model.js';
import { Snapshot, type Network } from '../model/network.js';
import type { ReadableGraph } from '../model/readable-graph.js';
import { readEdge, requireSlot } from '../model/records.js';
import type { Store } from '../model/store.js';
import type { GraphEdge, ItemKind } from '../model/types.js';
import { gather } from '../support/arrays.js';
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { idsAsOfNow } from './result-access.js';

export type EdgeNumber = string | null | ((edge: GraphEdge) => number);

function hasAnyWeight(weights: Float64Array, length: number): boolean {
  for (let slot = 0; slot < length; slot++) if (!Number.isNaN(weights[slot])) return true;
  return false;
}

/** Puts 1 in place of each missing weight. False if a weight is infinite. */
function fillMissing(weights: Float64Array): boolean {
  for (let edge = 0; edge < weights.length; edge++) {
    if (Number.isNaN(weights[edge])) weights[edge] = 1;
    else if (!Number.isFinite(weights[edge])) return false;
  }
  return true;
}

/** Takes from a graph what a kernel needs, by index. Its ids stay good whatever happens to the graph later. */
export class IndexedGraph {
  readonly graph: ReadableGraph;
  readonly model: Model;
  readonly store: Store;
  readonly snapshot: Snapshot;
  readonly network: Network;
  readonly nodeId: (index: number) => string;
  readonly edgeId: (index: number) => string;
  /** The second graph of a comparison. */
  other: IndexedGraph | undefined;

  constructor(
    graph: ReadableGraph,
    model: Model,
    { directed, visibleOnly }: { directed?: boolean; visibleOnly?: boolean },
  ) {
    this.graph = graph;
    this.model = model;
    this.store = model.store;
    this.snapshot = new Snapshot(this.store, visibleOnly ? model.view.shown() : undefined);
    this.network = this.snapshot.network;
    if (directed !== undefined) this.network.directed.fill(Number(directed));

    const { slots } = this.snapshot;
    const [nodeAt, edgeAt] = [idsAsOfNow(this.store, 'node'), idsAsOfNow(this.store, 'edge')];
    this.nodeId = (index) => nodeAt(slots.node[index]);
    this.edgeId = (index) => edgeAt(slots.edge[index]);
  }

  node(id: unknown): number {
    const index = this.snapshot.nodeIndices[requireSlot(this.store, 'node', id)];
    if (index >= 0) return index;
    throw new GraphViewerError('unknown-node', `The node "${String(id)}" is hidden, or is a group without edges.`);
  }

  /** The values of an attribute by slot. One that nothing has is probably misspelt, unless it is `mayBeAbsent`. */
  column(kind: ItemKind, name: string, mayBeAbsent = false): unknown[] {
    const { attributes, count } = this.store.table(kind);
    const values = attributes.get(name)?.values;
    if (values ?? (mayBeAbsent || count === 0)) return values ?? [];
    const hint = suggestName(name, [...attributes.keys(), ...(kind === 'edge' ? ['weight'] : [])]);
    throw new GraphViewerError('unknown-attribute', `No ${kind} has the attribute "${name}". ${hint}`);
  }

  /** `role` is the option's name. Only a capacity may be infinite. */
  numbers(kind: ItemKind, role: string, valueAt: (slot: number) => unknown): Float64Array {
    const slots = this.snapshot.slots[kind];
    const numbers = new Float64Array(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const value = valueAt(slots[index]);
      if (!Number.isFinite(value) && (value !== Infinity || role !== 'capacity')) {
        const id = this.store.table(kind).idOf(slots[index]);
        const { sources, targets } = this.network;
        const ends =
          kind === 'edge' ? ` from "${this.nodeId(sources[index])}" to "${this.nodeId(targets[index])}"` : '';
        const found = typeof value === 'string' ? `the text ${JSON.stringify(value.slice(0, 60))}` : String(value);
        const message = `The ${role} of the ${kind} "${id}"${ends} is ${found}: it must be a finite number.`;
        throw new GraphViewerError('invalid-weight', message, { details: { [kind]: id } });
      }
      numbers[index] = value as number;
    }
    return numbers;
  }

  /** Undefined stands for all ones. An edge that lacks the attribute takes its number from `fallback`. */
  edgeNumbers(from: EdgeNumber, role: string, fallback: EdgeNumber | number = 1): Float64Array | undefined {
    if (from === null) return undefined;
    const { weights, attributes, length } = this.store.edges;
    if (from === 'weight' && !attributes.has('weight') && !attributes.has('value')) {
      if (!hasAnyWeight(weights, length)) return undefined;
      const numbers = gather(weights, this.snapshot.slots.edge);
      if (fillMissing(numbers)) return numbers;
    }
    return this.numbers('edge', role, this.#edgeReader(from, role, fallback));
  }

  #edgeReader(from: EdgeNumber | number, role: string, fallback: EdgeNumber | number): (slot: number) => unknown {
    const { edges } = this.store;
    if (typeof from === 'function') return (slot) => from(readEdge(this.store, slot));
    if (typeof from !== 'string') return () => from ?? 1;
    // A weight that is no number is kept as an attribute.
    const values = this.column('edge', from, from === role || from === 'weight');
    const { weights } = edges;
    if (from === 'weight') {
      return (slot) => (Number.isNaN(weights[slot]) ? (values[slot] ?? edges.weightOf(slot)) : weights[slot]);
    }
    const otherwise = this.#edgeReader(fallback, role, 1);
    return (slot) => values[slot] ?? otherwise(slot);
  }
}
