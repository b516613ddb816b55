// The edits of `Graph`: each checks what it is given, and is made whole or not at all.
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { attributeNamesIn, isId, requireList, requireSlot, toId, writeEdge, writeNode } from './records.js';
import type { Store } from './store.js';
import type { EdgeData, EdgePatch, Id, ItemKind, NodeData, NodePatch } from './types.js';

function requireNewId(store: Store, kind: ItemKind, value: unknown): string {
  const id = toId(value, `The ${kind}'s id`);
  if (store.table(kind).slotOf(id) < 0) return id;
  const method = kind === 'node' ? 'updateNode' : 'updateEdge';
  throw new GraphViewerError(
    `duplicate-${kind}`,
    `The graph already has the ${kind} "${id}". Use ${method} to change it.`,
  );
}

function checkPatch(kind: ItemKind, id: Id, patch: NodePatch | EdgePatch): void {
  if (!isRecord(patch))
    throw new GraphViewerError('invalid-options', `The patch for ${kind} "${id}" must be an object.`);
  if (!isId(patch.id) || String(patch.id) === String(id)) return;
  throw new GraphViewerError('invalid-id', `The id of ${kind} "${id}" cannot change. Remove it and add another.`);
}

type Undo = () => void;

/**
 * Runs an edit whole or not at all. If it throws, the steps that it listed are taken, last first, and what it added is
 * removed.
 */
function atomically<Result>(store: Store, edit: (undos: Undo[]) => Result): Result {
  const { nodes, edges, version } = store;
  const firstNode = nodes.length;
  const firstEdge = edges.length;
  const undos: Undo[] = [];
  try {
    return edit(undos);
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    for (let slot = edges.length - 1; slot >= firstEdge; slot--) if (edges.alive[slot]) store.removeEdge(slot);
    for (let slot = nodes.length - 1; slot >= firstNode; slot--) if (nodes.alive[slot]) store.removeNode(slot);
    // The data is what it was, so results that were fresh still are.
    store.version = version;
    throw error;
  }
}

/** Returns the step that puts back the label, and the attributes that `patch` names. */
function keepValues(store: Store, kind: ItemKind, slot: number, patch: NodePatch | EdgePatch): Undo {
  const { labels, attributes } = store.table(kind);
  const label = labels[slot];
  const names = attributeNamesIn(patch);
  const values = names.map((name) => attributes.read(name, slot));
  return () => {
    if (labels[slot] !== label) labels[slot] = label;
    names.forEach((name, index) => attributes.write(name, slot, values[index]));
  };
}

export function addNode(store: Store, data: NodeData): number {
  const id = requireNewId(store, 'node', data?.id);
  return atomically(store, () => {
    const slot = store.addNode(id);
    writeNode(store, slot, data);
    return slot;
  });
}

/** Adds them all before any parent is looked up, so that a group may follow its members. */
export function addNodes(store: Store, records: Iterable<NodeData>): void {
  atomically(store, () => {
    const added = Array.from(requireList(records, 'nodes'), (data) => ({
      data,
      slot: store.addNode(requireNewId(store, 'node', data?.id)),
    }));
    for (const { data, slot } of added) writeNode(store, slot, data);
  });
}

/** A reader makes a look of a colour that is a number. That look must not hide the colour that replaces it. */
function dropOutdatedColor(store: Store, kind: ItemKind, slot: number, former: unknown, undos: Undo[]): void {
  const { attributes, looks } = store.table(kind);
  if (typeof former !== 'number' || attributes.read('color', slot) === former) return;
  const path = kind === 'node' ? 'color' : 'line.color';
  const look = looks.read(path, slot);
  undos.push(() => looks.write(path, slot, look));
  looks.write(path, slot, undefined);
}

function patchNode(store: Store, id: Id, patch: NodePatch, undos: Undo[]): void {
  const slot = requireSlot(store, 'node', id);
  checkPatch('node', id, patch);
  const { positions, parents } = store.nodes;
  const [x, y, parent] = [positions[2 * slot], positions[2 * slot + 1], parents[slot]];
  undos.push(keepValues(store, 'node', slot, patch), () => {
    store.setParent(slot, parent);
    store.moveNode(slot, x, y);
  });
  const color = store.nodes.attributes.read('color', slot);
  writeNode(store, slot, patch);
  dropOutdatedColor(store, 'node', slot, color, undos);
}

export function updateNode(store: Store, id: Id, patch: NodePatch): void {
  atomically(store, (undos) => patchNode(store, id, patch, undos));
}

export function updateNodes(store: Store, patches: Iterable<NodeData>): void {
  atomically(store, (undos) => {
    for (const patch of requireList(patches, 'patches')) patchNode(store, patch?.id, patch, undos);
  });
}

function appendEdge(store: Store, data: EdgeData): number {
  const id = data?.id == null ? undefined : requireNewId(store, 'edge', data.id);
  const source = toId(data?.source, "The edge's source");
  const target = toId(data.target, "The edge's target");
  const directed = typeof data.directed === 'boolean' ? data.directed : store.options.directed;
  const slot = store.addEdge(store.ensureNode(source), store.ensureNode(target), directed, id);
  writeEdge(store, slot, data);
  return slot;
}

export function addEdge(store: Store, data: EdgeData): number {
  return atomically(store, () => appendEdge(store, data));
}

export function addEdges(store: Store, records: Iterable<EdgeData>): void {
  atomically(store, () => {
    for (const data of requireList(records, 'edges')) appendEdge(store, data);
  });
}

function patchEdge(store: Store, id: Id, patch: EdgePatch, undos: Undo[]): void {
  const slot = requireSlot(store, 'edge', id);
  checkPatch('edge', id, patch);
  const { edges } = store;
  const [source, target, weight] = [edges.sources[slot], edges.targets[slot], edges.weights[slot]];
  const wasDirected = edges.directed[slot] === 1;
  undos.push(keepValues(store, 'edge', slot, patch), () => {
    store.setEnds(slot, source, target, wasDirected);
    edges.weights[slot] = weight;
  });
  if (patch.source !== undefined || patch.target !== undefined || typeof patch.directed === 'boolean') {
    const end = (given: Id | undefined, current: number): number =>
      given === undefined ? current : store.ensureNode(toId(given, "The edge's end"));
    const directed = typeof patch.directed === 'boolean' ? patch.directed : wasDirected;
    store.rewireEdge(slot, end(patch.source, source), end(patch.target, target), directed);
  }
  const color = edges.attributes.read('color', slot);
  writeEdge(store, slot, patch);
  dropOutdatedColor(store, 'edge', slot, color, undos);
}

export function updateEdge(store: Store, id: Id, patch: EdgePatch): void {
  atomically(store, (undos) => patchEdge(store, id, patch, undos));
}

export function updateEdges(store: Store, patches: Iterable<EdgePatch & { id: Id }>): void {
  atomically(store, (undos) => {
    for (const patch of requireList(patches, 'patches')) patchEdge(store, patch?.id, patch, undos);
  });
}

/** Removes all of them or, if one is unknown, none. */
export function removeItems(store: Store, kind: ItemKind, ids: Iterable<Id>): void {
  for (const slot of new Set(Array.from(requireList(ids, 'ids'), (id) => requireSlot(store, kind, id)))) {
    if (kind === 'node') store.removeNode(slot);
    else store.removeEdge(slot);
  }
}
