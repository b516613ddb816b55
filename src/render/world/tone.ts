// How the number of edges over a pixel becomes ink. Laying half-clear lines on each other turns a dense core into one
// flat colour, or else loses the sparse parts. So a large graph's edges are summed, and ink follows the sum's logarithm.
import type { Rgba, Theme } from '../../styles/looks.js';
import { clamp } from '../motion.js';
import type { Density } from './density.js';

/** With fewer edges, each is meant to be followed by eye, and plain blending suits that. */
export const FEWEST_EDGES_TO_MAP = 1000;

/** A hue is lighter than the default grey, and needs more opacity to weigh the same. */
const TINTED_GAIN = 1.3;
/** In pixels. Zoomed in, the short edges are a neighbourhood's own, and the rest only pass through it. */
const LONGEST_IN_FULL = 90;
/** What is left of the densest ink when zoomed far in, where nodes are the picture and must stand out from it. */
const CLOSE_INK = 0.55;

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
  /** What dense parts gain in saturation. */
  saturation: number;
}

/**
 * A long edge covers more pixels than a short one and says no more, so in a dense picture the long ones would lay a fog
 * over the communities. Past `length` pixels an edge counts by the inverse square of its length, but at `least` so much.
 */
export function thinningOf({ meanEdgeLength, edgeCover }: Density, zoom: number): { length: number; least: number } {
  return {
    length: clamp(0.6 * meanEdgeLength * zoom, 1, LONGEST_IN_FULL),
    least: clamp((6 * zoom) / edgeCover, 0.12, 1),
  };
}

/** `span` is how many views across the graph is. */
export function toneCurve(density: Density, zoom: number, span: number, theme: Theme, isTinted: boolean): ToneCurve {
  const { edgeCover, peakCover } = density;
  const lone = clamp(0.62 / (1 + (2.2 * edgeCover) / zoom) ** 0.62, 0.12, 0.62) * (isTinted ? TINTED_GAIN : 1);
  // The peak is often one hub's, so by itself it would leave all else pale. Pixels are denser than their coarse cell.
  const octaves = Math.log2(
    Math.max(8, (2 * Math.sqrt(peakCover * edgeCover * thinningOf(density, zoom).least ** 0.7)) / zoom),
  );
  // Grey edges must stay paler than the nodes on them. Tinted ones are the picture.
  const densest = Math.max(
    (isTinted ? (theme.dark ? 0.8 : 0.95) : 0.6) * clamp(span ** -0.4, CLOSE_INK, 1),
    Math.min(1, lone + 0.3),
  );
  return {
    lone,
    densest,
    octaves,
    core: theme.dark ? 0xffffffff : 0x101830ff,
    shading: 0.14,
    saturation: isTinted ? 0.45 : 0,
  };
}
