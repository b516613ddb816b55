// The options of the default layout, which docs/layouts.md explains.

export const DEFAULT_SETTINGS = {
  seed: 1,
  scalingRatio: 10,
  gravity: 1,
  strongGravityMode: true,
  linLogMode: false,
  outboundAttractionDistribution: false,
  edgeWeightInfluence: 0.5,
  slowDown: 1,
  barnesHutOptimize: true,
  barnesHutTheta: 1.2,
};

/** The two that depend on the size of the graph may be left out. */
export type Settings = typeof DEFAULT_SETTINGS & { iterations?: number; adjustSizes?: boolean };
