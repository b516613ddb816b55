// Tells from the nodes' positions which map they are on. That holds through undo and in a saved document, where no
// layout is in force any more.
import type { Store } from '../../model/store.js';
import { degreesOf } from './columns.js';
import { allProjections, type MapProjection } from './projections.js';

/** Enough that a few dragged nodes, or some without coordinates, do not hide the map. */
const SAMPLED_NODES = 15;
/** About a metre. */
const TOLERANCE = 1e-5;

let maps: MapProjection[] | undefined;

const isSameAngle = (a: number, b: number): boolean => Math.abs(((a - b + 540) % 360) - 180) < TOLERANCE;

/** The map on which a good part of the shown nodes stand at a latitude and a longitude that are among their attributes. */
export function mapOf({ nodes }: Store, isShown: Uint8Array): MapProjection | undefined {
  const slots = nodes.liveSlots().filter((slot) => isShown[slot] && nodes.childCounts[slot] === 0);
  const samples = Array.from(
    slots.filter((_, index) => index % Math.ceil(slots.length / SAMPLED_NODES) === 0),
    (slot) => ({
      point: [nodes.positions[2 * slot], nodes.positions[2 * slot + 1]] as [number, number],
      degrees: Object.values(nodes.attributes.row(slot)).map((value) => degreesOf(value, 360)),
    }),
  );
  const countOn = ({ projection }: MapProjection): number =>
    samples.filter(({ point, degrees }) =>
      projection.invert?.(point)?.every((angle) => degrees.some((own) => isSameAngle(own, angle))),
    ).length;
  const counts = (maps ??= allProjections()).map(countOn);
  const most = Math.max(...counts);
  return most > samples.length / 4 ? maps[counts.indexOf(most)] : undefined;
}
