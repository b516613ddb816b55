// The `random` source: a seeded graph with planted communities, drawn by rejection sampling.
import * as z from 'zod/mini';
import { DEFAULT_LIMITS } from '../../formats/options.js';
import type { EdgeData } from '../../model/types.js';
import { parseOptions } from '../../support/options.js';
import { seededRandom } from '../../support/random.js';
import type { GraphData } from '../data-source.js';
import { configError } from '../fetch.js';

/** The config of the source `random`. */
export interface RandomConfig {
  /** 100 by default. */
  nodes?: number;
  /** Twice the nodes by default. */
  edges?: number;
  /** The same seed gives the same graph. 1 by default. */
  seed?: number;
  /** The graph's default direction if left out. */
  directed?: boolean;
  /** Plants this many communities, named by the attribute `community`. Nine edges in ten stay inside one. */
  communities?: number;
}

/** Few enough that the objects of one chunk are soon freed, and enough that the cost of a chunk does not count. */
const ENTRIES_PER_CHUNK = 50_000;
/** Enough for a layout and for Louvain to find the communities, while they still hang together. */
const SHARE_INSIDE = 0.9;

/** A graph without loops or parallel edges, with exactly the counts asked for. */
export function* random(config: unknown): Generator<GraphData> {
  const count = (least: number, most: number) => z.optional(z.int().check(z.minimum(least), z.maximum(most)));
  const schema = z.strictObject({
    nodes: count(0, DEFAULT_LIMITS.nodes),
    // A Set holds no more than 2^24 entries.
    edges: count(0, 2 ** 24),
    seed: z.optional(z.int()),
    directed: z.optional(z.boolean()),
    communities: count(1, DEFAULT_LIMITS.nodes),
  });
  const {
    nodes = 100,
    seed = 1,
    directed,
    communities = 1,
    ...rest
  } = parseOptions(schema, config, 'Data source "random"');
  const pairs = (nodes * (nodes - 1)) / (directed ? 1 : 2);
  const { edges = Math.min(pairs, 2 * nodes) } = rest;
  if (edges > pairs) throw configError('random', `${nodes} nodes allow ${Math.abs(pairs)} edges, not ${edges}.`);

  const next = seededRandom(seed);
  const below = (bound: number): number => Math.floor(next() * bound);
  const taken = new Set<number>();
  function drawEdge(): EdgeData {
    for (;;) {
      const source = below(nodes);
      const community = source % communities;
      const isInside = next() < SHARE_INSIDE;
      const target = isInside
        ? community + communities * below(Math.ceil((nodes - community) / communities))
        : below(nodes);
      const pair = directed || source < target ? source * nodes + target : target * nodes + source;
      if (source !== target && taken.size < taken.add(pair).size) return { source, target, directed };
    }
  }

  const total = nodes + edges;
  for (let start = 0; start < total; start += ENTRIES_PER_CHUNK) {
    const end = Math.min(total, start + ENTRIES_PER_CHUNK);
    const chunk: Required<Pick<GraphData, 'nodes' | 'edges' | 'progress'>> = {
      nodes: [],
      edges: [],
      progress: end / total,
    };
    for (let id = start; id < end; id++) {
      if (id >= nodes) chunk.edges.push(drawEdge());
      else chunk.nodes.push(communities > 1 ? { id, community: id % communities } : { id });
    }
    yield chunk;
  }
}
