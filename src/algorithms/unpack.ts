// Turns what a kernel found back into ids.
import { GraphViewerError } from '../support/errors.js';
import { isRecord, setOwn } from '../support/objects.js';
import type { IndexedGraph } from './indexed-graph.js';
import type { KernelResult, Values } from './shared/kernel.js';
import type { Reference } from './shared/references.js';
import { defineLazily, isStale } from './result-access.js';
import type { AlgorithmOutput, AlgorithmSummary } from './types.js';

/** Past this many nodes, a summary's lists are built when first read. */
const MOST_NODES_FOR_EAGER_SUMMARY = 200;
/** A longer cycle is cut short in the message, and stays whole in the details. */
const MOST_IDS_IN_MESSAGE = 20;

function resolveReference({ $, of }: Reference, indexed: IndexedGraph): unknown {
  const { nodeId, edgeId } = indexed;
  const indices = of as number[];
  const result: Record<string, unknown> = {};
  switch ($) {
    case 'node':
      return nodeId(of as number);
    case 'edge':
      return edgeId(of as number);
    case 'nodes':
      return Array.from(indices, (index) => (index < 0 ? undefined : nodeId(index)));
    case 'edges':
      return Array.from(indices, edgeId);
    case 'groups': {
      const groups: string[][] = [];
      indices.forEach((label, node) => label >= 0 && (groups[label] ??= []).push(nodeId(node)));
      return groups;
    }
    case 'records': {
      const columns = Object.entries(resolve(of, indexed) as Record<string, unknown[]>);
      return Array.from(columns[0][1], (_, row) => {
        const record: Record<string, unknown> = {};
        for (const [key, values] of columns) record[key] = values[row];
        return record;
      });
    }
    case 'byNode':
      forEachValue(of as Values, indexed, (node, value) => setOwn(result, nodeId(node), value));
      return result;
    case 'lists': {
      const { ends, ids } = resolve(of, indexed) as { ends: Uint32Array; ids: string[] };
      return Array.from(ends, (end, list) => ids.slice(ends[list - 1] ?? 0, end));
    }
    case 'mappings': {
      const { images, keys } = resolve(of, indexed) as { images: string[][]; keys: string };
      const pair = (our: string, their: number) => {
        const ids = [our, indexed.other?.nodeId(their)];
        return keys === 'ours' ? ids : ids.reverse();
      };
      return images.map((ours): unknown => Object.fromEntries(ours.map(pair)));
    }
    case 'first':
      return (resolve(of, indexed) as unknown[])[0] ?? null;
  }
}

function resolve(value: unknown, indexed: IndexedGraph): unknown {
  if (Array.isArray(value)) return value.map((entry) => resolve(entry, indexed));
  if (!isRecord(value) || ArrayBuffer.isView(value)) return value;
  if ('$' in value) return resolveReference(value as unknown as Reference, indexed);
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, resolve(entry, indexed)]));
}

/** Calls `take` for each index that has a result. */
export function forEachValue(
  values: Values | undefined,
  indexed: IndexedGraph,
  take: (index: number, value: unknown) => void,
): void {
  if (!values) return;
  if (values instanceof Float64Array) {
    for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) take(i, values[i]);
  } else if (values instanceof Int32Array) {
    for (let i = 0; i < values.length; i++) if (values[i] >= 0) take(i, values[i]);
  } else if (values instanceof Uint8Array) {
    for (let i = 0; i < values.length; i++) if (values[i]) take(i, true);
  } else (resolve(values, indexed) as unknown[]).forEach((value, i) => value !== undefined && take(i, value));
}

export function unpack(outcome: KernelResult, indexed: IndexedGraph): AlgorithmOutput {
  const summary: AlgorithmSummary = {};
  const isLarge = indexed.network.nodeCount > MOST_NODES_FOR_EAGER_SUMMARY;
  for (const [key, value] of Object.entries(outcome.summary)) {
    if (isLarge && value && typeof value === 'object') defineLazily(summary, key, () => resolve(value, indexed));
    else if (value !== undefined) summary[key] = resolve(value, indexed);
  }
  const byId = (values: Values | undefined, idOf: (index: number) => string) => () => {
    const results = new Map<string, unknown>();
    forEachValue(values, indexed, (index, value) => results.set(idOf(index), value));
    return results;
  };
  const output = {
    summary,
    get stale() {
      return isStale(indexed.model, indexed.store, indexed.snapshot.version);
    },
  };
  defineLazily(output, 'nodeResults', byId(outcome.nodes, indexed.nodeId));
  defineLazily(output, 'edgeResults', byId(outcome.edges, indexed.edgeId));
  return output as AlgorithmOutput;
}

/** Puts ids into an error that a kernel raised with `fail`. */
export function unpackError(error: unknown, indexed: IndexedGraph): unknown {
  if (!(error instanceof GraphViewerError) || !Object.values(error.details).some((v) => isRecord(v) && '$' in v)) {
    return error;
  }
  const details = resolve(error.details, indexed) as Record<string, string | string[]>;
  const message = error.message.replace(/\{(\w+)\}/g, (_, name: string) => {
    const ids = details[name];
    if (!Array.isArray(ids)) return `"${ids}"`;
    return [...ids.slice(0, MOST_IDS_IN_MESSAGE), ...(ids.length > MOST_IDS_IN_MESSAGE ? ['…'] : []), ids[0]].join(
      ' → ',
    );
  });
  return new GraphViewerError(error.code, message, { details });
}
