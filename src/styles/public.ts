// What this folder adds to the package's API.
export type { ArrowType, LineType, NodeShape, PathType, Side, Tint } from './looks.js';
export { Shape, type ShapeDefinition } from './shapes/shape.js';
export type { StyleManager } from './style-manager.js';
export { StyleTemplate } from './templates.js';
export type * from './types.js';
