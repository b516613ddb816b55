// Isomorphism and pattern matching, as two readings of one search for embeddings.
import type { KernelOptions } from '../pack.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { first, lists, mappings, records } from '../shared/references.js';
import { WalkList, highlighting } from '../shared/walks.js';
import type * as definitions from './definitions.js';
import { findEmbeddings } from './embeddings.js';

export function isomorphism(
  net: WeightedNetwork,
  { other, findAllMappings, limit }: KernelOptions<typeof definitions.isomorphism>,
) {
  const embeddings = new WalkList(limit);
  findEmbeddings(net, other, 'whole', (embedding) => embeddings.add(embedding) && findAllMappings);
  const { found, truncated } = embeddings;
  const images = found.map(({ nodes }) => nodes);
  const { marked, edges } = highlighting(net, found.slice(0, 1));
  const summary = {
    isomorphic: found.length > 0,
    size: found.length,
    mapping: first(mappings(images.slice(0, 1), 'ours')),
    mappings: mappings(images, 'ours'),
    truncated,
  };
  return { nodes: marked, marked, edges, summary };
}

export function patternMatch(
  net: WeightedNetwork,
  { pattern, induced, limit }: KernelOptions<typeof definitions.patternMatch>,
) {
  const matches = new WalkList(limit);
  // A symmetric pattern lies on the same nodes and edges in several ways. They are one match.
  const seen = new Set<string>();
  const sorted = (indices: number[]): string => Uint32Array.from(indices).sort().join();
  findEmbeddings(net, pattern, induced ? 'induced' : 'subgraph', (match) => {
    const key = `${sorted(match.nodes)} ${sorted(match.edges)}`;
    if (seen.has(key) || match.nodes.length === 0) return true;
    seen.add(key);
    return matches.add(match);
  });
  const { found, truncated } = matches;
  const images = found.map(({ nodes }) => nodes);
  const { marked, edges } = highlighting(net, found);
  const summary = {
    size: found.length,
    matches: records({
      nodes: lists('nodes', images),
      edges: lists(
        'edges',
        found.map(({ edges }) => edges),
      ),
    }),
    mappings: mappings(images, 'theirs'),
    truncated,
  };
  return { nodes: marked, marked, edges, summary };
}
