// The distances and proportions that all layouts share.

/** The distance from a node to the nearest other that layouts aim at, in world units. */
export const SPACING = 40;
/** The radius that layouts keep clear for a node of size 1. */
export const NODE_RADIUS = 10;
/** The least space between the clear circles of two nodes. */
export const GAP = 8;
/** The width of the frame that layouts aim to fill, over its height. */
export const ASPECT = 1.6;
/** Up to this many nodes, each is given room for its own size. */
export const MOST_NODES_KEPT_CLEAR = 2000;
/** Up to this many nodes, a layout asks the styles which of them are boxes. */
export const MOST_NODES_MEASURED = 20_000;
/** The layouts that close up when a node is collapsed, and make room again when it opens. */
export const REFLOWING_LAYOUTS = ['tree', 'radial', 'layered'];
/** Turning by this again and again spreads points evenly, as on a sunflower. */
export const GOLDEN_ANGLE = 2.399963229728653;
