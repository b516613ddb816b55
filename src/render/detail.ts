// Levels of detail, and the hints that behaviors give.
import * as z from 'zod/mini';
import { GraphViewerError } from '../support/errors.js';
import { parseOptions } from '../support/options.js';

/** Thresholds past which detail is left out. A scale is the camera's zoom; a count is of the nodes in view. */
export interface LODConfig {
  noEdgeScale: number;
  simpleScale: number;
  noEdgeCount: number;
  simpleCount: number;
  /** The most edges drawn as simple lines. */
  capLOD1: number;
  /** The most edges drawn in full. */
  capLOD2: number;
  nodeLabelScale: number;
  nodeSimpleScale: number;
}

/** What the attribute `quality` takes: all detail, or a level from 1, the least, to 4. */
export type Quality = 'auto' | 1 | 2 | 3 | 4;

/** What behaviors may ask of the picture while they are at work. */
export interface RenderHints {
  /** Draws plain nodes only: no edges, labels or decorations. */
  nodesOnly?: boolean;
  /** Leaves out the edges of nodes in the state `dragging`. */
  hideDraggedEdges?: boolean;
  /** Keeps items in this state from shrinking as the camera zooms out. */
  fixed?: { state: string; size?: boolean; lineWidth?: boolean; label?: boolean };
}

const KEYS = [
  'noEdgeScale',
  'simpleScale',
  'noEdgeCount',
  'simpleCount',
  'capLOD1',
  'capLOD2',
  'nodeLabelScale',
  'nodeSimpleScale',
] as const;

const PRESETS = new Map([
  ['auto', [0, 0, Infinity, Infinity, Infinity, Infinity, 0, 0]],
  ['1', [0.1, 0.35, 500, 200, 1600, 800, 0.6, 0.35]],
  ['2', [0.07, 0.25, 1200, 500, 3000, 1500, 0.45, 0.25]],
  ['3', [0.05, 0.18, 2000, 1000, 5000, 2500, 0.3, 0.18]],
  ['4', [0.02, 0.1, 5000, 2500, 16000, 8000, 0.15, 0.1]],
]);

export function presetFor(quality: number | string): LODConfig {
  const values = PRESETS.get(String(quality));
  if (!values) throw new GraphViewerError('invalid-options', `Unknown quality "${quality}". Use auto, 1, 2, 3 or 4.`);
  return Object.fromEntries(KEYS.map((key, position) => [key, values[position]])) as unknown as LODConfig;
}

export function withOverrides(config: LODConfig, overrides: Partial<LODConfig>): LODConfig {
  const threshold = z.optional(z.union([z.number().check(z.gte(0)), z.literal(Infinity)]));
  const schema = z.strictObject(Object.fromEntries(KEYS.map((key) => [key, threshold])));
  const given = parseOptions(schema, overrides, 'setLODConfig');
  return Object.fromEntries(KEYS.map((key) => [key, given[key] ?? config[key]])) as unknown as LODConfig;
}

/** What one picture holds. */
export interface Detail {
  edges: 'none' | 'simple' | 'full';
  mostEdges: number;
  labels: boolean;
  simpleNodes: boolean;
}

export function detailAt(config: LODConfig, zoom: number, countNodesInView: () => number): Detail {
  const count = Math.min(config.noEdgeCount, config.simpleCount) < Infinity ? countNodesInView() : 0;
  const hidden = zoom < config.noEdgeScale || count > config.noEdgeCount;
  const simple = zoom < config.simpleScale || count > config.simpleCount;
  return {
    edges: hidden ? 'none' : simple ? 'simple' : 'full',
    mostEdges: simple ? config.capLOD1 : config.capLOD2,
    labels: zoom >= config.nodeLabelScale,
    simpleNodes: zoom < config.nodeSimpleScale,
  };
}
