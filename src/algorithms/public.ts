// What `graph-viewer` and `graph-viewer/core` export from this folder.
export { Algorithm, type AlgorithmClass, type AlgorithmInfo } from './algorithm.js';
export type { AlgorithmOptionInfo } from './describe-options.js';
export * from './operations/operations.js';
export type * from './types.js';
