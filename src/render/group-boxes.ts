// The outlines of open groups on the screen, which follow from their members.
import type { NodeBox } from '../styles/looks.js';
import type { Figure } from './geometry/shapes.js';
import * as boxes from './viewport.js';
import type { World } from './world/world.js';

type Box = boxes.Box;

/** Up to this many nodes, each member's own outline is measured. */
const MOST_MEASURED = 2000;

/** What it needs of a scene. */
interface View {
  world: World;
  viewport: boxes.Viewport;
  scale: number;
  isDrawing: boolean;
  showsNode(slot: number): boolean;
  boxOf(slot: number): NodeBox | undefined;
  figure(slot: number): Figure;
}

export function measureGroups(view: View): Map<number, Box> {
  const { world, viewport, scale } = view;
  const { groups } = world.topology;
  const { parents, length } = world.store.nodes;
  const found = new Map(groups.map((slot) => [slot, boxes.emptyBox()]));
  const include = (slot: number, box: Box): void => {
    const outer = found.get(parents[slot]);
    if (outer) boxes.includeBox(outer, box);
  };
  // In a large graph each group's largest member stands in for the rest, which spares each frame a pass over all.
  const isLarge = length > MOST_MEASURED;
  for (const { box, largest } of isLarge && groups.length > 0 ? world.memberBounds.values() : []) {
    const { halfWidth, halfHeight } = view.figure(largest);
    const reach = view.boxOf(largest) ? 0 : Math.max(halfWidth, halfHeight);
    include(largest, boxes.padBox(boxes.toScreenBox(viewport, box), reach));
  }
  for (let slot = 0; !isLarge && groups.length > 0 && slot < length; slot++) {
    if (parents[slot] < 0 || !view.showsNode(slot)) continue;
    const { x, y, halfWidth, halfHeight } = view.figure(slot);
    include(slot, boxes.boxAround(x, y, halfWidth, halfHeight));
  }
  for (const [slot, box] of groups.length > 0 ? world.innerRoutes : []) {
    const members = found.get(slot);
    if (members) boxes.includeBox(members, boxes.toScreenBox(viewport, box));
  }
  for (const [slot, members] of [...found].reverse()) {
    if (boxes.isEmptyBox(members)) {
      found.delete(slot);
      continue;
    }
    const { padding, header, minWidth } = world.appearance.groupRoom(slot);
    const box = boxes.padBox(members, padding * scale);
    const lack = view.isDrawing ? Math.max(0, minWidth * scale - box.right + box.left) / 2 : 0;
    [box.left, box.right, box.top] = [box.left - lack, box.right + lack, box.top - header * scale];
    include(slot, Object.assign(members, box));
  }
  return found;
}
