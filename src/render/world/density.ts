// How crowded a graph is, and the sizes and opacities that follow from that.
import { MOST_NODES_KEPT_CLEAR, NODE_RADIUS, SPACING } from '../../layouts/units.js';
import { BoxGrid, setToPoint } from './box-grid.js';
import { distance } from '../geometry/polyline.js';
import { clamp } from '../motion.js';
import { boxAround, type Box } from '../viewport.js';

/** How crowded a graph is, in world units. It depends on positions alone, so restyling one node never resizes another. */
export interface Density {
  /** From a typical node to its nearest neighbour. */
  spacing: number;
  /** The radius of a node of size 1. */
  radius: number;
  /** The radius at which the nodes would fill a set share of their bounds, however tightly they cluster. */
  evenRadius: number;
  /** How many layers of edges, each one world unit wide, cover a typical point. */
  edgeCover: number;
  /** The same where the edges are densest. */
  peakCover: number;
  /** The same by cell of a coarse grid, where it is less only if the edges are far sparser. */
  covers: ArrayLike<number>;
  /** The grid's top left corner, and the side of a cell. */
  grid: { left: number; top: number; cellSize: number };
  meanEdgeLength: number;
}

/** Of a graph that has not been measured. */
export const NO_DENSITY: Density = {
  spacing: 40,
  radius: 10,
  evenRadius: 0,
  edgeCover: 0,
  peakCover: 0,
  covers: [0],
  grid: { left: 0, top: 0, cellSize: Infinity },
  meanEdgeLength: 0,
};

export interface Placement {
  positions: Float64Array;
  /** The slots of the nodes that are drawn. */
  nodes: Uint32Array;
  bounds: Box;
  sources: Uint32Array;
  targets: Uint32Array;
  edges: Uint8Array;
  edgeSlots: number;
}

/** Up to this many nodes, every one is measured, and nodes shrink so that none overlap. */
const SMALL_GRAPH = MOST_NODES_KEPT_CLEAR;
const SAMPLES = 400;
/** The last row and column of the grid of covers. */
export const COVER_GRID = 48;
/** Edges this many times sparser than is typical are faded less, or the dense core would set them all invisible. */
const LONELY = 3;

export function coverCellAt({ left, top, cellSize }: Density['grid'], x: number, y: number): number {
  const row = clamp(((y - top) / cellSize) | 0, 0, COVER_GRID);
  return row * (COVER_GRID + 1) + clamp(((x - left) / cellSize) | 0, 0, COVER_GRID);
}

/** The distance from some nodes to their nearest neighbours, ascending, coincident nodes aside. */
function nearestDistances({ positions, nodes, bounds }: Placement): number[] {
  const grid = new BoxGrid(nodes.length, bounds, (index, box) => {
    setToPoint(box, positions[2 * nodes[index]], positions[2 * nodes[index] + 1]);
    return true;
  });
  const span = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top);
  const stride = nodes.length <= SMALL_GRAPH ? 1 : nodes.length / SAMPLES;
  const found: number[] = [];
  // With one far outlier nearly all nodes share a cell, so the search is bounded.
  for (let sample = 0, budget = 8e6; sample < nodes.length && budget > 0 && span > 0; sample += stride) {
    const slot = nodes[Math.floor(sample)];
    const [x, y] = [positions[2 * slot], positions[2 * slot + 1]];
    let nearest = Infinity;
    for (let reach = span / nodes.length ** 0.5 / 2; nearest > reach / 4 && reach < 8 * span; reach *= 4) {
      for (const run of grid.query(boxAround(x, y, reach))) {
        budget -= run.length;
        for (const index of run) {
          const apart = distance(positions[2 * nodes[index]] - x, positions[2 * nodes[index] + 1] - y);
          if (apart > 0 && apart < nearest) nearest = apart;
        }
      }
      if (nearest <= reach) break;
    }
    if (nearest < Infinity) found.push(nearest);
  }
  return found.sort((a, b) => a - b);
}

/** Adds the length of each sampled edge to the cells of a coarse grid that it crosses, and averages the ink where the ink is. */
function measureEdgeCover(
  { positions, bounds, sources, targets, edges, edgeSlots }: Placement,
  spacing: number,
): Omit<Density, 'spacing' | 'radius' | 'evenRadius'> {
  const span = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top);
  const cellSize = Math.max(span / COVER_GRID, 4 * spacing);
  const ink = new Float64Array((COVER_GRID + 1) ** 2);
  const grid = { left: bounds.left, top: bounds.top, cellSize };
  let measured = 0;
  const stride = Math.max(1, edgeSlots / 20_000);
  for (let sample = 0; sample < edgeSlots; sample += stride) {
    const edge = Math.floor(sample);
    const x = positions[2 * sources[edge]];
    const y = positions[2 * sources[edge] + 1];
    const dx = positions[2 * targets[edge]] - x;
    const dy = positions[2 * targets[edge] + 1] - y;
    if (!edges[edge] || Number.isNaN(dx)) continue;
    const length = distance(dx, dy);
    const pieces = Math.ceil(length / cellSize);
    for (let piece = 0.5; piece < pieces; piece++) {
      ink[coverCellAt(grid, x + (dx * piece) / pieces, y + (dy * piece) / pieces)] += (stride * length) / pieces;
    }
    measured += stride;
  }
  const total = ink.reduce((sum, length) => sum + length, 0);
  const edgeCover = ink.reduce((sum, length) => sum + length * length, 0) / total / cellSize ** 2 || 0;
  // The sample may have missed as many edges in a cell as it strides over.
  const covers = ink.map((length) => Math.min(edgeCover, (LONELY * (length + stride * cellSize)) / cellSize ** 2));
  const peakCover = Math.max(...ink) / cellSize ** 2 || 0;
  return { edgeCover, peakCover, covers, grid, meanEdgeLength: total / measured || 0 };
}

export function measureDensity(placement: Placement): Density {
  const { nodes, bounds } = placement;
  const distances = nearestDistances(placement);
  const spacing = distances[distances.length >> 1] ?? SPACING;
  const tightest = nodes.length <= SMALL_GRAPH ? (distances[0] ?? spacing) : spacing;
  const area = nodes.length > 1 ? (bounds.right - bounds.left) * (bounds.bottom - bounds.top) : 0;
  // Positions on the scale of our layouts leave room for hubs only if a plain node is no larger than they assume.
  const isLayoutScale = nodes.length <= SMALL_GRAPH && spacing < 4 * SPACING;
  const radius = Math.min(clamp(0.4 * tightest, 0.15 * spacing, 0.4 * spacing), isLayoutScale ? NODE_RADIUS : Infinity);
  const evenRadius = Math.sqrt((0.07 * area) / (Math.PI * nodes.length)) || 0;
  const isSpacedOut = nodes.length <= SMALL_GRAPH && radius <= 0.4 * tightest;
  return {
    spacing,
    radius,
    evenRadius: isSpacedOut ? Math.min(evenRadius, 0.2 * spacing, 0.5 * tightest) : evenRadius,
    ...measureEdgeCover(placement, spacing),
  };
}

/** Up to this radius nodes keep their size in the world; past it they grow more slowly than the zoom. */
export const COMFORTABLE_RADIUS = 7;

/** The radius of a node of size 1, in CSS pixels. */
export function unitRadius({ radius, evenRadius }: Density, zoom: number): number {
  const inWorld = radius * zoom;
  const tamed = Math.min(inWorld, COMFORTABLE_RADIUS * (inWorld / COMFORTABLE_RADIUS) ** 0.33, 40);
  return Math.max(tamed, Math.min(evenRadius * zoom, 4), 0.7);
}

export const EDGE_OPACITY = { lone: 0.62, crowding: 2.2, power: 0.8 };

/** The opacity of edges that no style gave one: the more of them cover a pixel, the fainter each. */
export function edgeOpacity(cover: number, zoom: number): number {
  const { lone, crowding, power } = EDGE_OPACITY;
  return lone / (1 + (crowding * cover) / zoom) ** power;
}
