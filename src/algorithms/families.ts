// The built-ins' definitions. Each family has a folder, where a definition's kernel is the export of the same name.
import * as centrality from './centrality/definitions.js';
import * as clustering from './clustering/definitions.js';
import * as communities from './communities/definitions.js';
import * as components from './components/definitions.js';
import * as dag from './dag/definitions.js';
import type { Definition } from './definition.js';
import * as flow from './flow/definitions.js';
import * as linkPrediction from './link-prediction/definitions.js';
import * as matching from './matching/definitions.js';
import * as paths from './paths/definitions.js';
import * as traversal from './traversal/definitions.js';
import * as trees from './trees/definitions.js';

export const FAMILIES: Record<string, Record<string, Definition>> = {
  Centrality: centrality,
  Communities: communities,
  Clustering: clustering,
  Components: components,
  Traversal: traversal,
  Paths: paths,
  DAG: dag,
  Trees: trees,
  Flow: flow,
  Matching: matching,
  'Link prediction': linkPrediction,
};
