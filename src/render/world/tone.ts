// How the number of edges over a pixel becomes ink. Laying half-clear lines on each other turns a dense core into one
// flat colour, or else loses the sparse parts. So a large graph's edges are summed, and ink follows the sum's logarithm.
import type { Rgba, Theme } from '../../styles/looks.js';
import { clamp } from '../motion.js';
import type { Density } from './density.js';

/** With fewer edges, each is meant to be followed by eye, and plain blending suits that. */
export const FEWEST_EDGES_TO_MAP = 1000;

export interface ToneCurve {
  /** The opacity of one edge. */
  lone: number;
  /** About the opacity where the edges are densest. */
  densest: number;
  /** The logarithm, to base 2, of how many edges that is. */
  octaves: number;
  /** The colour that the densest parts lean to, away from the paper, and how far. */
  core: Rgba;
  shading: number;
}

export function toneCurve({ edgeCover, peakCover }: Density, zoom: number, theme: Theme, isTinted: boolean): ToneCurve {
  const lone = clamp(0.62 / (1 + (2.2 * edgeCover) / zoom) ** 0.62, isTinted ? 0.09 : 0.12, 0.62);
  // The measured peak is the mean of a coarse cell, and single pixels in it are denser.
  const octaves = Math.log2(Math.max(8, (2 * peakCover) / zoom));
  // Grey edges must stay paler than the nodes on them. Tinted ones are the picture.
  const densest = Math.max(isTinted ? 0.9 : 0.6, lone + 0.3);
  return { lone, densest, octaves, core: theme.dark ? 0xffffffff : 0x101830ff, shading: isTinted ? 0.35 : 0 };
}
