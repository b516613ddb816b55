// The names, options and suggested styles of the scores of likely links.
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { ghosts } from '../suggestions.js';

const prediction = () => ({
  source: option.optional(option.node()),
  target: option.optional(option.node()),
  pairs: option.pairs(),
  topK: option.optional(option.integer(1)),
  includeExisting: option.flag(),
  testEdges: option.pairs(),
});

export const commonNeighbors = {
  type: 'common-neighbors',
  title: 'Predicted link',
  description: 'Likely links, scored by how many neighbours two nodes share.',
  options: prediction,
  suggest: ghosts,
} satisfies Definition;

export const adamicAdar = {
  type: 'adamic-adar',
  title: 'Predicted link',
  description: 'Likely links, scored by shared neighbours, those with few links counting more.',
  options: prediction,
  suggest: ghosts,
} satisfies Definition;
