// Which programs draw a run of elements, with how many vertices, and about what that costs.
import { hasTail } from '../../geometry/arrows.js';
import { BUNDLE_BEND, segmentsFor } from '../../geometry/curves.js';
import { fanStep } from '../../geometry/edge-path.js';
import type { EdgeLook } from '../../../styles/looks.js';
import type { Scene } from '../../scene.js';
import type { Program } from '../program.js';
import { PIXELS_PER_QUAD } from '../target.js';
import { ARROWS, BUNDLED_ARROWS } from './arrows.js';
import { BUNDLED_CURVES, CURVES, verticesOfCurve } from './curves.js';
import { DISCS } from './discs.js';
import * as code from './encoding.js';
import { LINES } from './lines.js';
import { bendOf } from './looks.js';
import { SHAPES } from './shapes.js';

export interface Pass {
  program: Program;
  /** For one element. */
  vertices: number;
  /** Its vertices make a strip, and not quads. */
  isStrip?: boolean;
  /** In quads, for one element's vertices. Its pixels are counted apart. */
  work: number;
}

/** A vertex of a path is about this much dearer than a whole plain quad, measured under software GL. */
const VERTEX_WORK = { path: 0.6, bundled: 1.5 };

/** What a list of edge looks asks of the programs, at most. */
export function needsOf(looks: readonly EdgeLook[]): { bend: number; arrows: 0 | 1 | 2; hasOwnHeads: boolean } {
  let [bend, hasTails, hasHeads, hasOwnHeads] = [0, false, false, false];
  for (const look of looks) {
    bend = Math.max(bend, bendOf(look));
    hasTails ||= hasTail(look);
    hasHeads ||= look.arrowHead.type !== 'none';
    hasOwnHeads ||= look.arrowHead.type !== 'none' && look.arrowHead.type !== 'auto';
  }
  return { bend, arrows: hasTails ? 2 : hasHeads ? 1 : 0, hasOwnHeads };
}

export function nodePasses(list: number, { detail }: Scene): Pass[] {
  if (list === code.DISC || detail.simpleNodes) return [{ program: DISCS, vertices: 4, work: 1 }];
  return list === code.SHAPE ? [{ program: SHAPES, vertices: 4, work: 2.5 }] : [];
}

/** `longest` is the length in the world up to which the first tier goes. */
export function edgePasses(list: number, scene: Scene, needs: ReturnType<typeof needsOf>, longest: number): Pass[] {
  const kind = list & code.KIND_MASK;
  if (kind === code.STREAMED) return [];
  if (kind === code.LINE) return [{ program: LINES, vertices: 4, work: 1 }];
  if (kind === code.ARROWED_LINE) return [{ program: LINES, vertices: 8, work: 2 }];

  const { widestFan, hasDirected } = scene.world.topology;
  const length = (longest * scene.viewport.zoom) / 2 ** (list >> code.TIER_SHIFT);
  const isBundled = kind === code.BUNDLED;
  const bulge = isBundled ? BUNDLE_BEND * length : needs.bend * length + widestFan * fanStep(length);
  const pass = (program: Program, vertices: number, isStrip: boolean): Pass => {
    return { program, vertices, isStrip, work: VERTEX_WORK[isBundled ? 'bundled' : 'path'] * vertices };
  };
  const line = pass(
    isBundled ? BUNDLED_CURVES : CURVES,
    verticesOfCurve(kind >= code.CURVE ? segmentsFor(bulge) : 1),
    true,
  );
  const hasArrows = needs.arrows === 2 || (needs.arrows === 1 && (hasDirected || needs.hasOwnHeads));
  return hasArrows ? [line, pass(isBundled ? BUNDLED_ARROWS : ARROWS, 4 * needs.arrows, false)] : [line];
}

/** The work of filling the pixels of this many typical nodes. However many there are, only so many can be in view. */
export function nodeInk({ unit, viewport }: Scene, count: number): number {
  const pixels = Math.min(count * 2 * (unit + 0.5) ** 2, 3 * viewport.width * viewport.height);
  return (pixels * viewport.pixelRatio ** 2) / PIXELS_PER_QUAD;
}

export function edgeInk({ world, viewport }: Scene, count: number): number {
  const { width, height, zoom, pixelRatio } = viewport;
  const { meanEdgeLength, peakCover } = world.density;
  const length = Math.min(count * Math.min(meanEdgeLength * zoom, width + height), (width * height * peakCover) / zoom);
  return (length * (1 + pixelRatio) * pixelRatio) / PIXELS_PER_QUAD;
}
