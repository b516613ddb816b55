// How much room each node keeps to itself.
import type { Problem } from './problem.js';
import { GAP, MOST_NODES_KEPT_CLEAR, NODE_RADIUS, SPACING } from './units.js';

/** The greatest hub gets room for this size, which is where the suggested size scales end. */
const GREATEST_ALLOWANCE = 3;

export function degreesOf({ nodeCount, edgeCount, sources, targets }: Problem): Uint32Array {
  const degrees = new Uint32Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  return degrees;
}

/** The radius that a node of that styled size keeps to itself. */
const clearRadius = (size: number): number => NODE_RADIUS * (size > 1 ? Math.min(size, 1000) : 1) + GAP / 2;

/** Each node's clear radius. Hubs get more than their size, because styles by rank often come after the layout. */
export function clearRadii(problem: Problem): Float64Array {
  const degrees = degreesOf(problem);
  let [least, most] = [Infinity, 0];
  for (let node = 0; node < degrees.length; node++) {
    least = Math.min(least, degrees[node]);
    most = Math.max(most, degrees[node]);
  }
  const radii = new Float64Array(degrees.length);
  for (let node = 0; node < degrees.length; node++) {
    // Where degrees hardly differ, no node is a hub.
    const allowance = 1 + (GREATEST_ALLOWANCE - 1) * Math.sqrt((degrees[node] - least) / Math.max(most - least, 8));
    const diagonal = problem.boxes ? Math.hypot(problem.boxes[2 * node], problem.boxes[2 * node + 1]) : 0;
    radii[node] = diagonal ? (diagonal + GAP) / 2 : clearRadius(Math.max(allowance, problem.sizes?.[node] || 1));
  }
  return radii;
}

/** Whether each node gets room for its own size. Boxes always do, since they hide each other's text. */
export const keepsClear = ({ nodeCount, boxes }: Problem): boolean =>
  nodeCount <= MOST_NODES_KEPT_CLEAR || boxes !== undefined;

/** The distance between evenly spaced nodes that leaves each its room, unless the option `spacing` sets it. */
export function evenPitch(problem: Problem, spacing: number | undefined): number {
  if (spacing !== undefined || !keepsClear(problem)) return spacing ?? SPACING;
  const [largest, second = largest] = clearRadii(problem).sort().reverse();
  return Math.max(SPACING, largest + second);
}
