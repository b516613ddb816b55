// Whose JSON can be written. It stands apart so that listing the formats loads no writer.

export const JSON_DIALECTS = [
  'graph-viewer',
  'knotviz',
  'd3',
  'networkx',
  'cytoscape',
  'vis',
  'graphology',
  'g6',
  'netfogvis',
  'yog',
] as const;

export type JsonDialect = (typeof JSON_DIALECTS)[number];
