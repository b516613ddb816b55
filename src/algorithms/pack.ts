// Turns options that speak of ids and attributes into the indices and typed arrays that kernels take.
import { GraphViewerError } from '../support/errors.js';
import type { Definition, ParsedOptions } from './definition.js';
import { packComparison } from './matching/pack-comparison.js';
import type { EdgeNumber, IndexedGraph } from './indexed-graph.js';
import type { KernelInput } from './shared/kernel.js';

type Options = Record<string, unknown>;
type Visit = (step: { current: string; previous: string | undefined; depth: number }) => void;

const entriesOf = (record: object): [unknown, unknown][] =>
  record instanceof Map ? [...(record as Map<unknown, unknown>)] : Object.entries(record);

const node = (id: unknown, indexed: IndexedGraph): number => indexed.node(id);
const nodes = (ids: unknown[], indexed: IndexedGraph): Uint32Array => Uint32Array.from(ids, (id) => indexed.node(id));
const pairs = (list: (unknown[] | { source: unknown; target: unknown })[], indexed: IndexedGraph): Uint32Array =>
  nodes(
    list.flatMap((pair) => (Array.isArray(pair) ? pair : [pair.source, pair.target])),
    indexed,
  );
const edgeNumbers = (from: EdgeNumber, indexed: IndexedGraph, name: string): Float64Array | undefined =>
  indexed.edgeNumbers(from, name);

/** A list of ids gives each of them 1. */
function nodeShares(given: object, indexed: IndexedGraph, name: string): Float64Array {
  const shares = new Float64Array(indexed.network.nodeCount);
  for (const [id, share] of Array.isArray(given) ? given.map((id: unknown) => [id, 1]) : entriesOf(given)) {
    shares[indexed.node(id)] = typeof share === 'number' && share >= 0 ? share : NaN;
  }
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (total > 0 && total < Infinity) return shares.map((share) => share / total);
  throw new GraphViewerError('invalid-options', `"${name}" must hold numbers that are not negative and not all 0.`);
}

function seedLabels(given: object, indexed: IndexedGraph): { codes: Int32Array; labels: (string | number)[] } {
  const codes = new Int32Array(indexed.network.nodeCount).fill(-1);
  const known = new Map<string | number, number>();
  for (const [id, value] of entriesOf(given)) {
    const label = typeof value === 'number' ? value : String(value);
    if (value != null) known.set(label, (codes[indexed.node(id)] = known.get(label) ?? known.size));
  }
  return { codes, labels: [...known.keys()] };
}

function nodeNumbers(attribute: string, indexed: IndexedGraph, name: string): Float64Array {
  const values = indexed.column('node', attribute);
  return indexed.numbers('node', name, (slot) => values[slot] ?? 0);
}

const visit = (callback: Visit, { nodeId }: IndexedGraph) => {
  return (current: number, previous: number, depth: number): void =>
    callback({ current: nodeId(current), previous: previous < 0 ? undefined : nodeId(previous), depth });
};

function heuristic(given: string | ((node: string, target: string) => number), indexed: IndexedGraph) {
  const { nodeId, store, snapshot } = indexed;
  if (typeof given === 'function') return (from: number, to: number): number => given(nodeId(from), nodeId(to));
  const axis = (offset: number) =>
    new Float64Array(snapshot.slots.node).map((slot) => store.nodes.positions[2 * slot + offset]);
  return { metric: given, x: axis(0), y: axis(1) };
}

/** An option's name means the same in every built-in. */
const PACKERS = {
  source: node,
  target: node,
  include: nodes,
  exclude: nodes,
  leftNodes: nodes,
  rightNodes: nodes,
  pairs,
  testEdges: pairs,
  // Where there are capacities, the weight only stands in for a missing one.
  weight: (from: EdgeNumber, indexed: IndexedGraph, name: string, options: Options) =>
    'capacity' in options ? undefined : indexed.edgeNumbers(from, name),
  distance: edgeNumbers,
  capacity: (from: EdgeNumber, indexed: IndexedGraph, name: string, { weight }: Options) =>
    from === null
      ? indexed.edgeNumbers(weight as EdgeNumber, 'weight')
      : indexed.edgeNumbers(from, name, weight as EdgeNumber),
  cost: (from: EdgeNumber, indexed: IndexedGraph, name: string) => indexed.edgeNumbers(from, name, 0),
  demand: nodeNumbers,
  features: (names: string[], indexed: IndexedGraph) => names.map((name) => nodeNumbers(name, indexed, 'feature')),
  personalization: nodeShares,
  initialRanks: nodeShares,
  seedLabels,
  enter: visit,
  leave: visit,
  heuristic,
  other: packComparison,
  pattern: packComparison,
};

type Packers = typeof PACKERS;
type Packer = (value: unknown, indexed: IndexedGraph, name: string, options: Options) => unknown;
type Packed<Parsed> = {
  [Name in keyof Parsed]: Name extends keyof Packers
    ? ReturnType<Packers[Name]> | Extract<Parsed[Name], undefined>
    : Parsed[Name];
};

/** The options as a kernel gets them. */
export type KernelOptions<Of extends Definition> = Packed<ParsedOptions<Of>>;

export function pack(indexed: IndexedGraph, parsed: Options): KernelInput {
  const options = { ...parsed };
  for (const [name, value] of Object.entries(parsed)) {
    const packer = (PACKERS as unknown as Record<string, Packer | undefined>)[name];
    if (packer && value !== undefined) options[name] = packer(value, indexed, name, parsed);
  }
  return { network: indexed.network, options };
}
