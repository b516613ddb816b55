// Decides which list draws each node and edge, and packs its style into a word.
import type { ItemKind } from '../../../model/types.js';
import type { EdgeLook, NodeLook, Styled } from '../../../styles/looks.js';
import { fade } from '../../color.js';
import { takesRoute } from '../../geometry/curves.js';
import { distance } from '../../geometry/polyline.js';
import { isRound } from '../../geometry/shapes.js';
import type { Scene } from '../../scene.js';
import * as code from './encoding.js';
import { kindOfEdgeLook, kindOfNodeLook } from './looks.js';
import type { StyleColumns } from './style-columns.js';

/** Writes the element in `slot`, whose style is at `entry` of the columns read, to `place` of those written. */
export type StyleWriter = (slot: number, entry: number, place: number) => void;

/** The length that the first tier of curves goes up to. A power of two, so that small moves leave the tiers alone. */
export function longestTier({ world: { bounds } }: Scene): number {
  return 2 ** Math.ceil(Math.log2(distance(bounds.right - bounds.left, bounds.bottom - bounds.top) || 1));
}

function stateTest({ store }: Scene, kind: ItemKind, state: string | false | undefined) {
  const { states } = store.table(kind);
  return state && states.has(state) ? (slot: number) => states.holds(state, slot) : undefined;
}

/** Works out what a look gives a word when the look is first met. */
function perLook<Look>(looks: readonly Look[], bitsOf: (look: Look) => number): (index: number) => number {
  const known = new Int32Array(looks.length).fill(-1);
  return (index) => (known[index] >= 0 ? known[index] : (known[index] = bitsOf(looks[index])));
}

export function nodeWriter(scene: Scene, styles: Styled<NodeLook>, into: StyleColumns): StyleWriter {
  const { world, settings } = scene;
  const { color, size, look, looks } = styles;
  const { shown, store } = world;
  const folded = shown.foldedNodes.size > 0 ? shown.foldedNodes : undefined;
  const { childCounts } = store.nodes;
  const isFixed = stateTest(scene, 'node', settings.fixed?.size && settings.fixed.state);
  const isDragged = stateTest(scene, 'node', settings.hideDraggedEdges && 'dragging');
  const kindOf = perLook(looks, kindOfNodeLook);
  return (slot, entry, place) => {
    const isGroup = childCounts[slot] > 0;
    const isFolded = folded?.has(slot) === true;
    // A folded node wears a count, which is text.
    let word =
      !shown.nodes[slot] || (isGroup && !isFolded) ? code.HIDDEN : isFolded ? code.STREAMED : kindOf(look[entry]);
    if (isFixed?.(slot)) word |= code.FIXED;
    if (isDragged?.(slot)) word |= code.NODE_DRAGGED;
    if (isGroup && isFolded) word |= code.NODE_FOLDED;
    into.write(place, color[entry], size[entry], word | (look[entry] << code.LOOK_SHIFT));
  };
}

function bitsOfEdgeLook(look: EdgeLook): number {
  const tint = look.tint
    ? code.TINTS[look.tint] << code.TINT_SHIFT
    : look.hasDefaultColor
      ? code.EDGE_DEFAULT_COLOR
      : 0;
  const kind = kindOfEdgeLook(look);
  return kind | tint | (look.opacity === undefined && kind !== code.STREAMED ? code.ADAPTS : 0);
}

export function edgeWriter(scene: Scene, styles: Styled<EdgeLook>, into: StyleColumns, longest: number): StyleWriter {
  const { world, settings } = scene;
  const { color, size, look, looks } = styles;
  const { shown, store, positions, appearance } = world;
  const { sources, targets, edges } = shown;
  const { directed, routes } = store.edges;
  const { fans, groups } = world.topology;
  const isFixed = stateTest(scene, 'edge', settings.fixed?.lineWidth && settings.fixed.state);
  const bitsOf = perLook(looks, bitsOfEdgeLook);
  const roundLooks = Uint8Array.from(appearance.nodes.looks, (nodeLook) => Number(isRound(nodeLook)));
  const nodeLooks = roundLooks.includes(0) ? appearance.nodes.look : undefined;
  const hasAnchors = appearance.nodes.looks.some(({ anchors }) => anchors.length > 0);
  const isIrregular = (node: number): boolean =>
    (hasGroups && world.isOpenGroup(node)) || (hasAnchors && scene.nodeLook(node).anchors.length > 0);
  const [hasGroups, hasMerged] = [groups.length > 0, shown.mergedEdges.size > 0];

  return (slot, entry, place) => {
    if (!edges[slot]) return into.write(place, 0, 0, code.HIDDEN);
    const source = sources[slot];
    const target = targets[slot];
    const edgeLook = looks[look[entry]];
    let word = bitsOf(look[entry]);
    let kind = word & code.KIND_MASK;
    const isRouted = slot < routes.length && routes[slot] !== undefined && takesRoute(edgeLook);
    if (source === target || isRouted || ((hasGroups || hasAnchors) && (isIrregular(source) || isIrregular(target)))) {
      kind = code.STREAMED;
      word &= ~code.ADAPTS;
    } else if (kind !== code.STREAMED && kind !== code.BUNDLED && fans !== undefined && fans[slot] !== 0)
      kind = code.CURVE;
    else if (kind === code.LINE) {
      const { type } = edgeLook.arrowHead;
      if (nodeLooks && !(roundLooks[nodeLooks[source]] && roundLooks[nodeLooks[target]])) kind = code.RICH_LINE;
      else if (type === 'normal' || (type === 'auto' && directed[slot])) kind = code.ARROWED_LINE;
    }
    word = (word & ~code.KIND_MASK) | kind;
    if (kind >= code.CURVE) {
      const dx = positions[2 * target] - positions[2 * source];
      const times = longest / distance(dx, positions[2 * target + 1] - positions[2 * source + 1]);
      const tier = times >= 2 ** code.LAST_TIER ? code.LAST_TIER : times >= 2 ? 31 - Math.clz32(times) : 0;
      word |= tier << code.TIER_SHIFT;
    }
    if (directed[slot]) word |= code.EDGE_DIRECTED;
    if (isFixed?.(slot)) word |= code.FIXED;
    const own = edgeLook.tint ? 0xffffffff : color[entry];
    const ink = edgeLook.opacity === undefined ? own : fade(own, edgeLook.opacity);
    const width = hasMerged ? scene.mergedWidth(slot, size[entry]) : size[entry];
    into.write(place, ink, width, word | (look[entry] << code.LOOK_SHIFT));
  };
}
