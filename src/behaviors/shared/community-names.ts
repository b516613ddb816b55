// Lets tooltips and panels call a community what the legend calls it.

interface NamesCommunities {
  getCommunityName(algorithm: string, community: number): string | undefined;
}

/** An algorithm's result with names in place of communities' numbers. Any other value comes back as it is. */
export function withCommunityNames(graph: NamesCommunities, algorithm: string | undefined, value: unknown): unknown {
  const named = (entry: unknown): unknown =>
    algorithm && typeof entry === 'number' ? (graph.getCommunityName(algorithm, entry) ?? entry) : entry;
  return Array.isArray(value) ? value.map(named) : named(value);
}
