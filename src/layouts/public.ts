// What the package exports of the layouts.
export { Layout } from './layout.js';
export type { LayoutClass, LayoutContext, LayoutInfo, LayoutOptions, LayoutPositions } from './layout.js';
export type { LayoutRunner } from './runner.js';
