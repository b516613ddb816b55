// The names, options and suggested styles of the spanning trees.
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { chosenEdges } from '../suggestions.js';

export const kruskal = {
  type: 'kruskal',
  title: 'Spanning tree',
  description: 'The lightest or heaviest spanning forest, built edge by edge in order of weight.',
  options: () => ({ maximum: option.flag(), ...option.weighted() }),
  suggest: chosenEdges,
} satisfies Definition;

export const prim = {
  type: 'prim',
  title: 'Spanning tree',
  description: 'The lightest or heaviest spanning forest, grown outward from a node.',
  options: () => ({ source: option.optional(option.node()), maximum: option.flag(), ...option.weighted() }),
  suggest: chosenEdges,
} satisfies Definition;
