// What this folder adds to the package's API.
export type { ColumnOptions } from './column-reads.js';
export type { GraphFilter } from './filter.js';
export type * from './legend-types.js';
export type { ArrowType, LineType, NodeShape, PathType, Side, Tint } from './looks.js';
export type * from './property-types.js';
export { Shape, type ShapeDefinition } from './shapes/shape.js';
export type { StyleManager } from './style-manager.js';
export { StyleTemplate } from './templates.js';
export type * from './types.js';
