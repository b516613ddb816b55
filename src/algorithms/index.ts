// The entry point `graph-viewer/algorithms`. A name that is exported here hides the generated one.
export * from './generated/functions.js';
export { pagerank as pageRank, terahac as teraHAC } from './generated/functions.js';
export * from './operations/derived.js';
export * from './operations/operations.js';
export { shortestPath } from './shortest-path.js';
export type { AlgorithmControls, AlgorithmOutput } from './types.js';
