// How an element's style is packed into a word. The writers and the shaders both follow this.

/** The low bits name the list that draws the element: its kind and, for an edge, two things more. */
export const LIST_MASK = 255;
export const KIND_MASK = 7;

/** Which programs draw an element. */
export const HIDDEN = 0;
export const STREAMED = 1;
export const DISC = 2;
export const SHAPE = 3;
export const LINE = 2;
export const ARROWED_LINE = 3;
/** Straight, but with dashes, an arrow of its own, or an end that is not round. */
export const RICH_LINE = 4;
export const CURVE = 5;
export const BUNDLED = 6;

/** An edge whose look leaves its opacity to the density. */
export const ADAPTS = 8;
/** Curves are listed by length, each tier half as long as the one before, so that a short one gets few segments. */
export const TIER_SHIFT = 4;
export const LAST_TIER = 15;

/** Keeps its size as the camera zooms out. */
export const FIXED = 1 << 8;
export const NODE_DRAGGED = 1 << 9;
export const NODE_FOLDED = 1 << 10;
export const EDGE_DIRECTED = 1 << 9;
export const EDGE_DEFAULT_COLOR = 1 << 10;
export const TINT_SHIFT = 11;
export const TINTS = { source: 1, target: 2, gradient: 3 };
export const LOOK_SHIFT = 13;
export const MOST_LOOKS = 2 ** (32 - LOOK_SHIFT);

/** Texels a look. */
export const NODE_LOOK_TEXELS = 3;
export const EDGE_LOOK_TEXELS = 7;

/** In place of a look's corner radius: the node grows to hold its text, or has a box of its own. */
export const GROWS = -1;
export const FITTED = -2;

/** Stands for the position of a node that has none, since drivers differ on NaN. */
export const NOWHERE = 1e38;
/** Past this many pixels, 32 bits no longer place an edge to a tenth of one, and it is streamed. */
export const LONGEST_EDGE = 2 ** 20;

/** The paths that the vertex shader builds. */
export const PATHS = {
  line: 0,
  loop: 0,
  bundled: 0,
  quadratic: 1,
  arc: 2,
  cubic: 3,
  'cubic-vertical': 4,
  'cubic-horizontal': 5,
};
/** What the lengths of a look's dashes are counted in. Dots are round, and have a period of their own. */
export const DASHES = { none: 0, pixels: 1, widths: 2, dots: 3 };
/** Where the styles of a run's elements are found. */
export const READS = { slots: 0, list: 1, ownStyles: 2 };
/** How a run's edges get their opacity: as styled, by the density about each, or by summing for a tone map. */
export const INKS = { styled: 0, byDensity: 1, summed: 2 };
