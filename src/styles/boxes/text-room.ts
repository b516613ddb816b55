// How large a shape must be for a rectangle of text to lie inside it.
import type { Size } from '../looks.js';
import type { Silhouette } from '../shapes/silhouettes.js';

/** A rectangle within a silhouette, upright and centred from left to right, in its units. */
interface Room {
  halfWidth: number;
  halfHeight: number;
  y: number;
}

/** Rooms are tried with their tops and bottoms on this many levels. */
const LEVELS = 20;
/** Text is wide, and a node that is high takes room from every other in its row. */
const HEIGHT_COST = 2.2;
/** Text that sits off the middle looks misplaced, unless that saves much. */
const OFF_CENTRE_COST = 3;
/** For a shape that has no inside along its middle. */
const SOME_ROOM: Room = { halfWidth: 0.7, halfHeight: 0.7, y: 0 };

const known = new WeakMap<Silhouette, Room[]>();

/** How near the lines come to the upright axis, between two heights. */
function clearance(lines: number[][], top: number, bottom: number): number {
  let least = Infinity;
  for (const line of lines) {
    for (let i = 2; i < line.length; i += 2) {
      const [ax, ay, bx, by] = line.slice(i - 2, i + 2);
      if (Math.max(ay, by) <= top || Math.min(ay, by) >= bottom) continue;
      const xAt = (y: number): number => ax + (bx - ax) * Math.max(0, Math.min(1, (y - ay) / (by - ay)));
      const [from, to] = [xAt(top), xAt(bottom)];
      least = Math.min(least, from * to <= 0 ? 0 : Math.min(Math.abs(from), Math.abs(to)));
    }
  }
  return least;
}

function roomsOf({ polygons: [outline], rules = [] }: Silhouette): Room[] {
  const lines = [[...outline, outline[0], outline[1]], ...rules];
  const rooms: Room[] = [];
  for (let first = 0; first < LEVELS; first++) {
    for (let last = first + 1; last <= LEVELS; last++) {
      const [top, bottom] = [(2 * first) / LEVELS - 1, (2 * last) / LEVELS - 1];
      const halfWidth = clearance(lines, top + 1e-9, bottom - 1e-9);
      if (halfWidth > 0.2) rooms.push({ halfWidth, halfHeight: (bottom - top) / 2, y: (top + bottom) / 2 });
    }
  }
  return rooms.length > 0 ? rooms : [SOME_ROOM];
}

/** The smallest size, of at least `least`, that holds the text, and how far below the middle that goes, from -1 to 1. */
export function sizeAround(silhouette: Silhouette, text: Size, least: Size): Size & { y: number } {
  if (!known.has(silhouette)) known.set(silhouette, roomsOf(silhouette));
  let best = { width: Infinity, height: 0, y: 0 };
  for (const { halfWidth, halfHeight, y } of known.get(silhouette) ?? []) {
    const width = Math.max(least.width, text.width / halfWidth);
    const height = Math.max(least.height, text.height / halfHeight);
    const gain =
      best.width -
      width +
      HEIGHT_COST * (best.height - height) +
      OFF_CENTRE_COST * (Math.abs(best.y) - Math.abs(y)) * height;
    if (gain > 0) best = { width, height, y };
  }
  return best;
}
