// How far routes reach in the world, for culling, framing and the groups around them.
import { flattenCurve, type Route } from '../../model/routes.js';
import type { Store } from '../../model/store.js';
import type { Shown } from '../../model/view.js';
import type { Appearance } from '../../styles/looks.js';
import { boxAround, emptyBox, includeBox, includePoint, type Box } from '../viewport.js';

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
function groupAround(parents: Int32Array, a: number, b: number): number {
  for (let outer = parents[a]; outer >= 0; outer = parents[outer]) {
    for (let other = parents[b]; other >= 0; other = parents[other]) if (other === outer) return outer;
  }
  return -1;
}

interface Routed {
  store: Store;
  shown: Shown;
  appearance: Appearance;
  routeOf(slot: number): Route | undefined;
}

export function routesInGroups(world: Routed): Map<number, Box> {
  const { store, shown, appearance } = world;
  const boxes = new Map<number, Box>();
  for (let slot = 0; slot < store.edges.routes.length; slot++) {
    const group = shown.edges[slot] ? groupAround(store.nodes.parents, shown.sources[slot], shown.targets[slot]) : -1;
    const route = group >= 0 && world.routeOf(slot);
    if (!route) continue;
    const box = boxes.get(group) ?? emptyBox();
    includeBox(box, boundsOfRoute(route));
    const text = route.label && appearance.edgeLabelSize(slot);
    if (route.label && text) includeBox(box, boxAround(route.label.x, route.label.y, text.width / 2, text.height / 2));
    boxes.set(group, box);
  }
  return boxes;
}
