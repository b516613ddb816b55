// Copies elements from graph to graph, for the operations.
import { addEdge, addNode, updateNode } from '../../model/edits.js';
import { graphHolding, modelOf, type ReadableGraph } from '../../model/readable-graph.js';
import { readEdge, readNode } from '../../model/records.js';
import { Store } from '../../model/store.js';
import type { EdgeData, NodeData } from '../../model/types.js';

export const storeOf = (graph: ReadableGraph): Store => modelOf(graph, 'A graph operation takes Graph objects.').store;

/** A new graph that is being put together from the elements of others. Results, states and styles stay behind. */
export class GraphBuilder<Kind extends ReadableGraph> {
  readonly store: Store;
  readonly #like: Kind;

  /** Only the default direction carries over: a result may hold a loop or cycle that its sources refused. */
  constructor(like: Kind, directed = storeOf(like).options.directed) {
    this.store = new Store({ directed });
    this.#like = like;
  }

  /** Adds the node, or lays its fields over those of the node with that id. */
  copyNode(from: Store, slot: number, changes: Partial<NodeData> = {}): void {
    const node = { ...readNode(from, slot), ...changes };
    const { nodes } = this.store;
    if (nodes.slotOf(String(node.id)) >= 0) updateNode(this.store, node.id, node);
    else addNode(this.store, node);
    this.#copyLooks('node', from, slot, nodes.slotOf(String(node.id)));
  }

  /** The edge keeps an id that it was given, unless that is taken. Returns the id. */
  copyEdge(from: Store, slot: number, changes: Partial<EdgeData> = {}): string {
    const { edges } = this.store;
    const own = from.edges.ownIds[slot];
    const id = own !== undefined && edges.slotOf(own) < 0 ? own : undefined;
    const added = addEdge(this.store, { ...edgeFields(from, slot), id, ...changes });
    this.#copyLooks('edge', from, slot, added);
    return edges.idOf(added);
  }

  finish(): Kind {
    return graphHolding(this.#like, this.store);
  }

  #copyLooks(kind: 'node' | 'edge', from: Store, slot: number, copy: number): void {
    for (const [name, { values }] of from.table(kind).looks) {
      if (values[slot] !== undefined) this.store.table(kind).looks.write(name, copy, values[slot]);
    }
  }
}

/** An edge as data, without its id, and without a weight that it was never given. */
export function edgeFields(store: Store, slot: number): EdgeData {
  const weight = store.edges.weights[slot];
  return { ...readEdge(store, slot), id: undefined, weight: Number.isNaN(weight) ? undefined : weight };
}

/** For each edge slot of `a`, the slot of its counterpart in `b`: same ends and direction, parallel edges in turn. */
export function counterparts(a: Store, b: Store): Map<number, number> {
  const keyOf = ({ nodes, edges }: Store, slot: number): string => {
    const ends = [nodes.ids[edges.sources[slot]], nodes.ids[edges.targets[slot]]];
    return edges.directed[slot] + JSON.stringify(edges.directed[slot] ? ends : ends.sort());
  };
  const unpaired = new Map<string, number[]>();
  for (const slot of b.edges.liveSlots().reverse()) {
    const key = keyOf(b, slot);
    if (!unpaired.get(key)?.push(slot)) unpaired.set(key, [slot]);
  }
  const pairs = new Map<number, number>();
  for (const slot of a.edges.liveSlots()) {
    const counterpart = unpaired.get(keyOf(a, slot))?.pop();
    if (counterpart !== undefined) pairs.set(slot, counterpart);
  }
  return pairs;
}
