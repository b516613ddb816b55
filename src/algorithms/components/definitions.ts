// The names, options and suggested styles of the kinds of component.
import type { Definition } from '../definition.js';
import { weighted } from '../option-schemas.js';
import { colours } from '../suggestions.js';

export const connectedComponents = {
  type: 'connected-components',
  title: 'Component',
  description: 'The parts that hang together, whatever the direction of their edges.',
  suggest: colours,
} satisfies Definition;

export const stronglyConnectedComponents = {
  type: 'strongly-connected-components',
  title: 'Strong component',
  description: 'The parts in which every node reaches every other.',
  suggest: colours,
} satisfies Definition;

export const condensation = {
  type: 'condensation',
  title: 'Strong component',
  description: 'The acyclic graph of the strongly connected components.',
  options: weighted,
  suggest: colours,
} satisfies Definition;
