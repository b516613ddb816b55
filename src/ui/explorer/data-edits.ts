// The user's changes to the data. Each is one step that can be undone.
import type { Graph } from '../../graph.js';
import type { AttributeType, GraphEdge, ItemKind, Point } from '../../model/types.js';
import { GraphViewerError } from '../../support/errors.js';
import { timeOf } from '../../support/jmespath/values.js';
import type { Field } from './fields.js';

export interface Items {
  nodes: string[];
  edges: string[];
}

/** A change that the graph's rules refuse half way is taken back whole. */
function change(graph: Graph, touched: Partial<Items>, redo: () => void): void {
  const undo = graph.retainItems(touched);
  try {
    redo();
  } catch (error) {
    undo();
    throw error;
  }
  graph.addUndoStep({ undo, redo });
}

export const isEditable = ({ keys: [first] }: Field): boolean => /^(data|label|weight)$/.test(first);

/** A value as the text to edit, which `valueFrom` reads back. */
export function textToEdit(value: unknown, type: AttributeType): string {
  if (typeof value !== 'object') return String((value as string | undefined) ?? '');
  const isPlainList = type.endsWith('[]') && Array.isArray(value) && !value.join('').includes(',');
  return isPlainList ? value.join(', ') : JSON.stringify(value);
}

/** Text as a value of its column's type, or undefined if it is none. */
function valueFrom(text: string, type: AttributeType): unknown {
  const trimmed = text.trim();
  if (trimmed === '') return null;
  if (type === 'string') return text;
  if (type === 'number') return Number.isFinite(Number(trimmed)) ? Number(trimmed) : undefined;
  if (type === 'boolean') return /^(true|false)$/i.test(trimmed) ? /^t/i.test(trimmed) : undefined;
  if (type === 'date') return Number.isNaN(timeOf(trimmed)) ? undefined : trimmed.replace(' ', 'T');
  if (type !== 'json' && !trimmed.startsWith('[')) {
    const entries = trimmed
      .split(',')
      .flatMap((entry) => [valueFrom(entry.trim(), type === 'number[]' ? 'number' : 'string')]);
    return entries.includes(undefined) ? undefined : entries.filter((entry) => entry !== null);
  }
  try {
    return JSON.parse(trimmed);
  } catch {
    return text;
  }
}

/** Empty text removes the value. */
export function setValue(graph: Graph, kind: ItemKind, id: string, { name, keys, type }: Field, text: string): void {
  const value = valueFrom(text, type);
  if (value === undefined) {
    const wanted = { date: 'dates such as 2024-12-31', boolean: 'true or false' }[type as string] ?? 'numbers';
    throw new GraphViewerError('invalid-value', `"${name}" holds ${wanted}, so it cannot be "${text}".`);
  }
  const patch = keys[0] === 'data' ? { data: { [name]: value } } : { [name]: value };
  change(graph, { [`${kind}s`]: [id] }, () =>
    kind === 'node' ? graph.updateNode(id, patch) : graph.updateEdge(id, patch),
  );
}

/** Returns its id. */
export function addNode(graph: Graph, label: string, { x, y }: Point): string {
  let number = graph.nodeCount + 1;
  while (graph.hasNode(`n${number}`)) number++;
  const { id } = graph.addNode({ id: `n${number}`, label, x, y });
  graph.addUndoStep({ undo: () => graph.removeNode(id), redo: graph.retainItems({ nodes: [id] }) });
  return id;
}

/** The edge is directed if one at either end is. */
export function connect(graph: Graph, [source, target]: string[]): void {
  const directed = (graph.getEdgesOf(source)[0] ?? graph.getEdgesOf(target)[0])?.directed;
  const { id } = graph.addEdge({ source, target, directed });
  graph.addUndoStep({ undo: () => graph.removeEdge(id), redo: graph.retainItems({ edges: [id] }) });
}

export function reverse(graph: Graph, { id, source, target }: GraphEdge): void {
  change(graph, { edges: [id] }, () => graph.updateEdge(id, { source: target, target: source }));
}

export function remove(graph: Graph, items: Items): void {
  change(graph, items, () => {
    graph.removeEdges(items.edges);
    graph.removeNodes(items.nodes);
  });
}

export const endsOf = ({ source, target, directed }: GraphEdge): string =>
  JSON.stringify([directed, directed ? [source, target] : [source, target].sort()]);

/** The first takes the sum of the weights, and the attributes that it lacks. */
function foldEdges(graph: Graph, edges: GraphEdge[]): void {
  const weight = edges.reduce((sum, edge) => sum + edge.weight, 0);
  const data = Object.assign({}, ...edges.map((edge) => edge.data).reverse()) as GraphEdge['data'];
  if (data.value === edges[0].weight) data.value = weight;
  graph.updateEdge(edges[0].id, { data, weight });
  graph.removeEdges(edges.slice(1).map(({ id }) => id));
}

/** They must have the same ends. */
export function mergeEdges(graph: Graph, ids: string[]): void {
  change(graph, { edges: ids }, () =>
    foldEdges(
      graph,
      ids.map((id) => graph.getEdge(id)!),
    ),
  );
}

/**
 * The best-connected one stays, and takes the others' edges, members and missing attributes. Edges among them go. Two
 * edges that come to differ only in weight become one. Returns the id that stays.
 */
export function mergeNodes(graph: Graph, ids: string[]): string {
  const [kept, ...others] = [...ids].sort((a, b) => graph.degree(b) - graph.degree(a));
  const merged = new Set(ids);
  change(graph, { nodes: ids }, () => {
    const nodes = [...others, kept].map((id) => graph.getNode(id)!);
    const label = nodes.findLast((node) => node.label)?.label;
    graph.updateNode(kept, { label, data: Object.assign({}, ...nodes.map(({ data }) => data)) });
    const end = (id: string): string => (merged.has(id) ? kept : id);
    const moved = others
      .flatMap((id) => graph.getEdgesOf(id))
      .filter(({ source, target }) => end(source) !== end(target));
    graph.updateEdges(moved.map(({ id, source, target }) => ({ id, source: end(source), target: end(target) })));
    const members = others.flatMap((id) => graph.getMembers(id)).filter((id) => !merged.has(id));
    graph.updateNodes(members.map((id) => ({ id, parent: kept })));
    graph.removeNodes(others);

    const movedIds = new Set(moved.map(({ id }) => id));
    const alike = new Map<string, GraphEdge[]>();
    for (const edge of graph.getEdgesOf(kept)) {
      const key =
        endsOf(edge) +
        JSON.stringify([
          edge.label,
          { ...edge.data, value: edge.data.value === edge.weight ? undefined : edge.data.value },
        ]);
      if (!alike.get(key)?.push(edge)) alike.set(key, [edge]);
    }
    for (const edges of alike.values())
      if (edges.length > 1 && edges.some(({ id }) => movedIds.has(id))) foldEdges(graph, edges);
  });
  return kept;
}

export function pin(graph: Graph, ids: string[], on: boolean): void {
  const handle = graph.handle();
  const changed = ids.filter((id) => graph.hasItemState(id, 'pinned') !== on);
  const set = (isPinned: boolean) => (): void => changed.forEach((id) => handle.setNodeState(id, 'pinned', isPinned));
  set(on)();
  graph.addUndoStep({ undo: set(!on), redo: set(on) });
}
