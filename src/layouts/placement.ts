// A new node's first place, found at once on the calling thread so that it can be drawn.
import type { Store } from '../model/store.js';
import { GOLDEN_ANGLE } from './units.js';

/** Past this many at once, looking up neighbours would hold the page up. A full layout follows anyway. */
const MOST_LINKED = 20_000;
/** A wider ring would cut through other nodes, so more than this fill a disc. */
const MOST_IN_ONE_RING = 24;

/** Returns a function that gives the nodes that a node should be near: its neighbours, but only within its group. */
export function tieFinder(store: Store): (slot: number) => number[] {
  const { sources, targets } = store.edges;
  const { parents } = store.nodes;
  const firstMembers = new Map<number, number>();
  return (slot) => {
    const ends = store.edgesAt(slot).map((edge) => (sources[edge] === slot ? targets[edge] : sources[edge]));
    const group = parents[slot];
    if (group < 0) return ends;
    if (!firstMembers.has(group)) firstMembers.set(group, parents.indexOf(group));
    return [...ends.filter((end) => parents[end] === group), firstMembers.get(group)!];
  };
}

/** Gives each of `slots` a first place: in a ring around a placed neighbour or, as a stray, beside the graph. */
export function placeNodes(
  store: Store,
  slots: readonly number[],
  spacing: number,
): { rings: number; strays: number[] } {
  const { nodes } = store;
  const { positions } = nodes;
  const tiesOf = tieFinder(store);
  const waiting = new Set(slots);
  const put = (slot: number, x: number, y: number, radius: number, angle: number): void => {
    waiting.delete(slot);
    store.moveNode(slot, x + radius * Math.cos(angle), y + radius * Math.sin(angle));
  };

  let rings = 0;
  for (let wave = slots.length > MOST_LINKED ? [] : slots; wave.length > 0;) {
    const guests = new Map<number, number[]>();
    const next = new Set<number>();
    for (const slot of wave) {
      const ties = tiesOf(slot);
      const host = ties.find((tie) => nodes.isPlaced(tie));
      if (host === undefined) continue;
      if (!guests.get(host)?.push(slot)) guests.set(host, [slot]);
      for (const tie of ties) next.add(tie);
    }
    for (const [host, ring] of guests) {
      rings++;
      ring.forEach((slot, index) => {
        const [radius, angle] =
          ring.length > MOST_IN_ONE_RING
            ? [0.6 * Math.sqrt(index + 6), index * GOLDEN_ANGLE]
            : [Math.max(1.25, ring.length / 6), (2 * Math.PI * index) / ring.length];
        const turn = nodes.serials[ring[0]] * GOLDEN_ANGLE;
        put(slot, positions[2 * host], positions[2 * host + 1], radius * spacing, angle + turn);
      });
    }
    wave = [...next].filter((slot) => waiting.has(slot));
  }
  const strays = [...waiting];
  if (strays.length === 0) return { rings, strays };

  // The rim is measured by the spread of the nodes, not by the farthest, so that a stream does not push it outwards.
  let [count, sumX, sumY, sumSquares] = [0, 0, 0, 0];
  for (let slot = 0; slot < nodes.length; slot++) {
    if (!nodes.alive[slot] || !nodes.isPlaced(slot)) continue;
    count++;
    sumX += positions[2 * slot];
    sumY += positions[2 * slot + 1];
    sumSquares += positions[2 * slot] ** 2 + positions[2 * slot + 1] ** 2;
  }
  const [x, y] = [sumX / count || 0, sumY / count || 0];
  const spread = Math.max(0, sumSquares / count - x * x - y * y) || 0;
  const rim = Math.min(2 * spread, 4 * count * spacing ** 2) + (count > 0 ? spacing ** 2 : 0);
  strays.forEach((slot, index) => {
    put(slot, x, y, Math.sqrt(rim + 0.4 * index * spacing ** 2), nodes.serials[slot] * GOLDEN_ANGLE);
  });
  return { rings, strays };
}
