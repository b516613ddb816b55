// The names, options and suggested styles of flows and cuts.
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { cut, flowWidth } from '../suggestions.js';

const capacities = () => ({ capacity: option.edgeNumber('capacity'), ...option.weighted() });
const flow = () => ({
  source: option.node(),
  target: option.node(),
  method: option.choice('dinic', 'edmonds-karp', 'ford-fulkerson', 'push-relabel'),
  ...capacities(),
});

export const maxFlow = {
  type: 'max-flow',
  title: 'Flow',
  description: 'The most that can flow from the source to the target.',
  options: flow,
  suggest: flowWidth,
} satisfies Definition;

export const minCut = {
  type: 'min-cut',
  title: 'Minimum cut',
  description: 'The edges of least capacity whose removal parts the target from the source.',
  options: flow,
  suggest: cut,
} satisfies Definition;

export const globalMinCut = {
  type: 'global-min-cut',
  title: 'Minimum cut',
  description: 'The edges of least capacity whose removal splits the graph in two.',
  options: () => ({
    method: option.choice('stoer-wagner', 'karger'),
    iterations: option.optional(option.integer(1)),
    seed: option.seed(),
    ...capacities(),
  }),
  suggest: cut,
} satisfies Definition;

export const minCostFlow = {
  type: 'min-cost-flow',
  title: 'Flow',
  description:
    "The cheapest greatest flow from the source to the target, or the cheapest that meets the nodes' demands.",
  options: () => ({
    source: option.optional(option.node()),
    target: option.optional(option.node()),
    amount: option.optional(option.amount()),
    demand: option.optional(option.attribute('node')),
    cost: option.edgeNumber('cost'),
    ...capacities(),
  }),
  suggest: flowWidth,
} satisfies Definition;
