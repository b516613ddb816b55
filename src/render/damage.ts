// How much of the picture a change outdates.
import type { Changes, SlotSet } from '../model/changes.js';
import type { ItemKind } from '../model/types.js';
import { isStraight } from './geometry/curves.js';
import type { Scene } from './scene.js';
import { boxAround, emptyBox, includeBox, padBox, toScreenBox, type Box } from './viewport.js';

/** A box of the screen, some of the picture, all of it, or its very slots. */
export type Damage = Box | 'some' | 'all' | 'slots';

/** More restyled elements than this are seldom near each other. */
const MOST_PATCHED = 64;
/** Room for the arrowheads that move when a node's outline does. */
const ARROW_ROOM = 30;

/** How much of the picture these changes outdate. `scene` is made only if the damage may be local. */
export function assessDamage(
  changes: Changes,
  restyled: Record<ItemKind, SlotSet>,
  scene: () => Scene,
): Damage | undefined {
  const { renumbered, moved, structure, rerouted } = changes;
  const { node, edge } = restyled;
  if (renumbered) return 'slots';
  if (moved.all || rerouted.all || node.all || edge.all) return 'all';
  if (structure || !moved.empty || !rerouted.empty || node.slots.size + edge.slots.size > MOST_PATCHED) return 'some';
  if (node.empty && edge.empty) return undefined;

  const current = scene();
  const { positions, world, viewport, appearance, detail } = current;
  // A restyle can reach far through a group's outline, a box, a route or a former control point, and a cap picks other edges.
  if (world.topology.groups.length > 0 || detail.mostEdges < Infinity || !appearance.edges.looks.every(isStraight))
    return 'some';
  if (appearance.boxes.size > 0 || world.store.edges.routes.length > 0) return 'some';
  if (!node.empty && (current.tintsEdges || appearance.edges.looks.some(({ tint }) => tint))) return 'some';
  const damage = emptyBox();
  const reach = current.nodeReach + ARROW_ROOM * current.scale;
  for (const slot of node.slots) {
    includeBox(
      damage,
      boxAround(current.screenX(positions[2 * slot]), current.screenY(positions[2 * slot + 1]), reach),
    );
  }
  const box = emptyBox();
  for (const slot of edge.slots) {
    if (world.measureEdge(slot, box)) includeBox(damage, padBox(toScreenBox(viewport, box), current.edgeReach));
  }
  return damage;
}
