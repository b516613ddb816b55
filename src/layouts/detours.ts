// Finds new routes for the edges of nodes that have been moved by hand, and for those that such a node now lies on.
import type { Model } from '../model/model.js';
import { edgesBetween } from '../model/neighbors.js';
import { flattenCurve, routeBetween, type Route } from '../model/routes.js';
import type { Point } from '../model/types.js';
import type { Appearance } from '../styles/looks.js';
import { roundCorners } from './curves.js';
import { routeAtRightAngles, type Obstacle } from './right-angles.js';
import { NODE_RADIUS } from './units.js';

/** Past this many, the nodes have been rearranged rather than nudged, and their edges just follow them. */
const MOST_MENDED = 300;
/** Edges take these in turn, so that those which go round the same node do not lie on each other. */
const CLEARANCES = [11, 8, 14, 6];
const TWIN_GAP = 10;
/** A corner that is rounded by this much stays within the clearance. */
const RADII = { smooth: 24, orthogonal: 6 };
/** Each search takes in the nodes that the one before ran into. */
const MOST_SEARCHES = 12;

/** Whether the segment from `line[from]` to `line[to]` enters a box, by Liang and Barsky's clipping (1984). */
function enters({ left, top, right, bottom }: Obstacle, line: readonly number[], from: number, to: number): boolean {
  const [dx, dy] = [line[to] - line[from] || 1e-9, line[to + 1] - line[from + 1] || 1e-9];
  const [x1, x2] = [(left - line[from]) / dx, (right - line[from]) / dx];
  const [y1, y2] = [(top - line[from + 1]) / dy, (bottom - line[from + 1]) / dy];
  return Math.max(0, Math.min(x1, x2), Math.min(y1, y2)) < Math.min(1, Math.max(x1, x2), Math.max(y1, y2));
}

function meets(box: Obstacle, line: readonly number[]): boolean {
  for (let at = 2; at < line.length; at += 2) if (enters(box, line, at - 2, at)) return true;
  return false;
}

const grown = ({ left, top, right, bottom }: Obstacle, by: number): Obstacle => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/** Leaves out each corner that can be cut. */
function pullTaut(line: number[], boxes: Obstacle[]): number[] {
  const taut = line.slice(0, 2);
  for (let from = 0, to = 0; from + 2 < line.length; from = to) {
    to = line.length - 2;
    while (to > from + 2 && boxes.some((box) => enters(box, line, from, to))) to -= 2;
    taut.push(line[to], line[to + 1]);
  }
  return taut;
}

function findWay(from: Point, to: Point, others: Obstacle[], clearance: number, isOrthogonal: boolean): number[] {
  const isAt = (box: Obstacle, { x, y }: Point): boolean => meets(box, [x, y, x, y]);
  const walls = others.map((box) => grown(box, clearance)).filter((box) => !isAt(box, from) && !isAt(box, to));
  // A way may run along a wall, but not in it.
  const cores = walls.map((wall) => grown(wall, -1));
  const known: Obstacle[] = [];
  let line = [from.x, from.y, to.x, to.y];
  for (let search = 0; search < MOST_SEARCHES; search++) {
    const met = walls.filter((_, at) => meets(cores[at], line));
    if (met.length === 0 && (search > 0 || !isOrthogonal)) break;
    known.push(...met);
    line = routeAtRightAngles(from, to, known, 0);
  }
  return isOrthogonal ? line : pullTaut(line, cores);
}

/** The middle of a line's longest stretch. */
function labelPlace(line: number[]): Point {
  const lengthTo = (at: number): number => Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1]);
  let end = 2;
  for (let at = 4; at < line.length; at += 2) if (lengthTo(at) > lengthTo(end)) end = at;
  return { x: (line[end] + line[end - 2]) / 2, y: (line[end + 1] + line[end - 1]) / 2 };
}

/** `moved` has the slots of nodes that may now be in the way of other nodes' edges. */
export function mendRoutes({ store, view }: Model, appearance: Appearance, moved: number[]): void {
  const { nodes, edges } = store;
  const { positions } = nodes;
  const shown = view.shown();
  const placeOf = (slot: number): Point => ({ x: positions[2 * slot], y: positions[2 * slot + 1] });
  const boxes = new Map<number, Obstacle>();
  for (const slot of nodes.liveSlots()) {
    if (!shown.nodes[slot] || (nodes.childCounts[slot] > 0 && !shown.foldedNodes.has(slot))) continue;
    const [{ x, y }, dot] = [placeOf(slot), 2 * NODE_RADIUS * appearance.nodes.size[slot]];
    const { width, height } = appearance.boxes.get(slot) ?? { width: dot, height: dot };
    boxes.set(slot, { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 });
  }
  const boxesBut = (slots: Iterable<number>, edge: number): Obstacle[] =>
    [...slots].flatMap(
      (slot) => (slot !== shown.sources[edge] && slot !== shown.targets[edge] && boxes.get(slot)) || [],
    );
  const stretched = (route: Route | undefined, edge: number): Route | undefined =>
    routeBetween(route, positions, shown.sources[edge], shown.targets[edge]);
  const isBlocked = ({ curve }: Route, others: Obstacle[]): boolean => {
    const line = others.length > 0 ? flattenCurve(curve, 1) : [];
    return others.some((box) => meets(box, line));
  };

  const due: number[] = [];
  edges.routes.forEach((route, edge) => {
    if (!route || !shown.edges[edge] || due.length > MOST_MENDED) return;
    const isOutdated = route.original !== undefined || stretched(route, edge) !== route;
    if (isOutdated || isBlocked(route, boxesBut(moved, edge))) due.push(edge);
  });
  for (const edge of due.length > MOST_MENDED ? [] : due) {
    const [source, target] = [shown.sources[edge], shown.targets[edge]];
    const original = edges.routes[edge]!.original ?? edges.routes[edge]!;
    const { isOrthogonal = false } = original;
    const [from, to, others] = [placeOf(source), placeOf(target), boxesBut(boxes.keys(), edge)];
    const ends = [from.x, from.y, to.x, to.y];
    const kept = stretched(original, edge);
    const isSkewed = [0, 1].some((axis) => {
      return Math.abs(ends[axis] - original.ends[axis] - ends[2 + axis] + original.ends[2 + axis]) > 0.5;
    });
    if (kept && (source === target || !((isOrthogonal && isSkewed) || isBlocked(kept, others)))) {
      store.setRoute(edge, kept === original ? original : { ...kept, original });
    } else if (!ends.some(Number.isNaN)) {
      // Edges between the same nodes keep apart by starting and ending a little to one side.
      const twins = new Set([...edgesBetween(store, source, target), ...edgesBetween(store, target, source)]);
      const aside = TWIN_GAP * ([...twins].sort((a, b) => a - b).indexOf(edge) - (twins.size - 1) / 2);
      const isWide = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
      const [start, end] = [from, to].map(({ x, y }) => {
        return twins.size < 2 ? { x, y } : isWide ? { x, y: y + aside } : { x: x + aside, y };
      });
      const line = findWay(start, end, others, CLEARANCES[edge % CLEARANCES.length], isOrthogonal);
      const curve = roundCorners(line, isOrthogonal ? RADII.orthogonal : RADII.smooth);
      store.setRoute(edge, { curve, ends, label: labelPlace(line), isOrthogonal, original });
    }
  }
}
