// How far routes reach in the world, for culling, framing and the groups around them.
import { flattenCurve, type Route } from '../../model/routes.js';
import { emptyBox, includePoint, type Box } from '../viewport.js';

/** In world units. A group's padding is many times this. */
const TOLERANCE = 1;

const known = new WeakMap<Route, Box>();

export function boundsOfRoute(route: Route): Box {
  let box = known.get(route);
  if (!box) {
    known.set(route, (box = emptyBox()));
    const line = flattenCurve(route.curve, TOLERANCE);
    for (let i = 0; i < line.length; i += 2) includePoint(box, line[i], line[i + 1]);
  }
  return box;
}

/** The innermost group that holds both nodes, or -1. */
export function groupAround(parents: Int32Array, a: number, b: number): number {
  for (let outer = parents[a]; outer >= 0; outer = parents[outer]) {
    for (let other = parents[b]; other >= 0; other = parents[other]) if (other === outer) return outer;
  }
  return -1;
}
