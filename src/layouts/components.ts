// Connected components, by union–find with path halving.

interface Links {
  nodeCount: number;
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
}

/** The nodes of each connected component, in ascending order. */
export function componentsOf({ nodeCount, sources, targets }: Links): number[][] {
  const leaders = new Uint32Array(nodeCount).map((_, node) => node);
  const leaderOf = (node: number): number => {
    while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]];
    return node;
  };
  for (let edge = 0; edge < sources.length; edge++) {
    const a = leaderOf(sources[edge]);
    const b = leaderOf(targets[edge]);
    leaders[Math.max(a, b)] = Math.min(a, b);
  }
  const components: number[][] = [];
  const componentOf = new Uint32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (leaders[node] === node) componentOf[node] = components.push([node]) - 1;
    else components[componentOf[leaderOf(node)]].push(node);
  }
  return components;
}
