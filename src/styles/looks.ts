// Styles as the renderer reads them: every layer applied, every colour a number, every length in CSS pixels.
import type { SlotSet } from '../model/changes.js';
import type { ItemKind, Point } from '../model/types.js';

/** 0xRRGGBBAA, not premultiplied. An alpha of 0 draws nothing. */
export type Rgba = number;

export const NODE_SHAPES = [
  'circle',
  'square',
  'rounded-rectangle',
  'triangle',
  'diamond',
  'hexagon',
  'star',
  'cylinder',
  'cone',
  'torus',
  'tetrahedron',
  'octahedron',
  'icosahedron',
  'dodecahedron',
  'ellipse',
  'stadium',
  'double-circle',
  'subroutine',
  'pentagon',
  'octagon',
  'parallelogram',
  'parallelogram-left',
  'trapezoid',
  'inverted-trapezoid',
  'inverted-triangle',
  'house',
  'inverted-house',
  'flag',
  'note',
  'text',
] as const;
export const LINE_TYPES = ['solid', 'dash', 'dot', 'dash-dot', 'zigzag', 'sinewave', 'star', 'diamond'] as const;
export const ARROW_TYPES = [
  'none',
  'normal',
  'inverted',
  'vee',
  'diamond',
  'box',
  'dot',
  'sphere',
  'tee',
  'crow',
  'half-open',
  'hollow',
  'hollow-diamond',
  'hollow-dot',
  'hollow-box',
  'cross',
] as const;
export const PATH_TYPES = [
  'line',
  'polyline',
  'arc',
  'quadratic',
  'cubic',
  'cubic-vertical',
  'cubic-horizontal',
  'loop',
  'bundled',
] as const;
export const SIDES = [
  'top',
  'top-right',
  'right',
  'bottom-right',
  'bottom',
  'bottom-left',
  'left',
  'top-left',
] as const;
/** The colours that an edge can take from its ends. */
export const TINTS = ['source', 'target', 'gradient'] as const;
/** A node that is thinner than this is a line, and can hardly be hit. */
export const ASPECTS = { least: 0.05, most: 20 };

/** An edge's colour from its ends: that of one, or a blend from the one to the other. */
export type Tint = (typeof TINTS)[number];
/** The built-in shapes of nodes. */
export type NodeShape = (typeof NODE_SHAPES)[number];
/** The patterns of a line. */
export type LineType = (typeof LINE_TYPES)[number];
/** The built-in shapes of an edge's ends. */
export type ArrowType = (typeof ARROW_TYPES)[number];
/** The ways an edge may run between its ends. */
export type PathType = (typeof PATH_TYPES)[number];
/** A side or a corner of a node. */
export type Side = (typeof SIDES)[number];

export interface Outline {
  color: Rgba;
  width: number;
}

export interface Border extends Outline {
  /** Lengths of a dash and a gap, in widths. Undefined for a solid one. */
  dash?: readonly number[];
}

/** What nodes and edges have in common. */
interface ItemLook {
  /** The greater is drawn over the lesser. Among equals, nodes lie over edges. */
  z: number;
  /** A CSS cursor. */
  cursor: string | undefined;
}

export interface NodeLook extends ItemLook {
  /** Built in, or registered. */
  shape: string;
  /** Its outline is its entry in `Appearance.boxes`. */
  isFitted: boolean;
  /** An element of the page stands in its place, where the screen shows those. */
  isCard: boolean;
  /** Points of its box that edges end at, each coordinate from 0 to 1. */
  anchors: readonly Point[];
  /** Width over height. The node's size gives the height. */
  aspect: number;
  /** Applies to the whole node, on top of each colour's own alpha. */
  opacity: number;
  /** Inside the shape. */
  border: Border | undefined;
  /** Outside the shape. */
  halo: Outline | undefined;
  /** An image's URL. */
  texture: string | undefined;
  /** Text, such as an emoji or an icon font's glyph, or an image's URL. `size` is a share of the node's width. */
  icon: { text?: string; src?: string; color: Rgba; fontFamily: string; size: number } | undefined;
  badges: readonly { text: string; color: Rgba; background: Rgba; position: Side; fontSize: number }[];
  /** Clockwise from the top. The shares add up to 1. */
  pie: readonly { share: number; color: Rgba }[];
}

export interface ArrowLook {
  /** `auto` is `normal` at the head of a directed edge, and otherwise `none`. */
  type: ArrowType | 'auto';
  /** SVG path data that replaces `type`: the tip at 0,0, the body towards positive x. */
  path: string | undefined;
  size: number;
  /** How far the tip stays from the node. */
  offset: number;
  /** Undefined takes the line's. */
  color: Rgba | undefined;
}

export interface EdgeLook extends ItemLook {
  type: LineType;
  /** The colour comes from the ends, so that recolouring nodes restyles no edge. It replaces the colour column's. */
  tint: Tint | undefined;
  /** Whether neither the data nor any layer but the defaults gave the edge a colour. */
  hasDefaultColor: boolean;
  /** Lengths of dashes and gaps, an even number of them. Replaces `type`. */
  dash: readonly number[] | undefined;
  /** How far the pattern moves towards the target in a second. */
  flow: number;
  /** Undefined when no layer asked for an opacity or a colour of its own: the renderer then suits it to the density. */
  opacity: number | undefined;
  shadow: { color: Rgba; blur: number; offsetX: number; offsetY: number } | undefined;
  /** The width that takes the pointer, if wider than the line. */
  hitWidth: number;
  path: PathType;
  /** In world coordinates: the bends of a polyline, or the control points of a quadratic or cubic. */
  controlPoints: readonly Point[] | undefined;
  /** How far an arc or curve bulges, as a share of its length. The sign picks the side. */
  curvature: number | undefined;
  /** The same in world units, in place of `curvature`. */
  curveOffset: number | undefined;
  /** The line runs on to the nodes' centres. */
  linkCenter: boolean;
  /** Where a loop sits. */
  loopPosition: Side | undefined;
  /** A point of the node's box, each coordinate from 0 to 1, or an index into its `anchors`. */
  sourceAnchor: Point | number | undefined;
  targetAnchor: Point | number | undefined;
  arrowHead: ArrowLook;
  arrowTail: ArrowLook;
}

export interface GroupLook {
  fill: Rgba;
  border: Border | undefined;
  padding: number;
}

export interface Size {
  width: number;
  height: number;
}

/** What an open group adds to the box around its members. */
export interface GroupRoom {
  padding: number;
  /** Above that, for its label. */
  header: number;
  minWidth: number;
}

/** A text within a fitted node. Its place is its centre, from the node's. */
export interface BoxText extends Point {
  label: Label;
}

/** A node that is as large as its text or its card. Lengths are world units. */
export interface NodeBox extends Size {
  cornerRadius: number;
  /** The node's `size`. What follows is to be multiplied by it. */
  scale: number;
  texts: readonly BoxText[];
  /** Lines across the face, such as those between a record's fields. */
  rules: readonly number[][];
  icon: (Point & { size: number }) | undefined;
}

export interface Label {
  text: string;
  /** A CSS `font` shorthand. */
  font: string;
  fontSize: number;
  color: Rgba;
  /** `auto` takes the first free side of a node, and the middle of an edge. */
  position: 'auto' | Side | 'center' | 'start' | 'middle' | 'end';
  /** `z` is towards the reader: of two labels that would overlap, the nearer is shown. */
  offset: Point & { z: number };
  /** Where the shorter of several lines go. */
  align: 'left' | 'center' | 'right';
  /** Its own, and less on an element that is `inactive` by itself. */
  opacity: number;
  background: { color: Rgba; padding: number; radius: number } | undefined;
  halo: Outline | undefined;
  maxWidth: number;
  /** Text wraps up to this many lines, then ends in an ellipsis. */
  maxLines: number;
  /** A word that is wider than `maxWidth` is not broken. */
  keepsWords: boolean;
  /** Turns an edge's label along the edge. */
  autoRotate: boolean;
  /** Shown wherever its element is in view, however small or crowded. */
  always: boolean;
  /** Whether no layer but the defaults set the font's size or weight, which may then follow the node's importance. */
  isRanked: boolean;
}

export interface Theme {
  dark: boolean;
  background: Rgba;
  text: Rgba;
  accent: Rgba;
}

/** Colour and size vary freely, so they are columns. The rest is shared between the elements that agree on it. */
export interface Styled<Look> {
  color: Uint32Array;
  /** A node's size multiplier, or an edge's width. */
  size: Float32Array;
  /** An index into `looks`. */
  look: Uint32Array;
  looks: readonly Look[];
}

/** Here the columns run parallel to `slots`. */
export interface Emphasised<Look> extends Styled<Look> {
  slots: Uint32Array;
}

/** The categories that colour the nodes: an algorithm's communities, or the values of a field. */
export interface NodeCategories {
  /** By node slot, hidden ones included: an index into `list`, or -1 for a node that has its colour from elsewhere. */
  indices: Int32Array;
  /** The largest first, unless the scale has a domain. */
  list: readonly {
    /** A community is named after its leading members. */
    name: string;
    color: Rgba;
    /** How many of `indices` are its own, which may be none. */
    count: number;
    /** Whether it is in the tail of small ones, whose colours are muted. */
    isQuiet: boolean;
  }[];
}

export interface GhostEdges {
  /** Node slots. */
  sources: Uint32Array;
  targets: Uint32Array;
  color: Rgba;
  width: number;
  look: EdgeLook;
}

/**
 * The styles of the whole graph, valid until the graph or its layers next change.
 *
 * The built-in looks of `hover`, `active` and `selected`, and of `inactive` when it covers everything but a few, are
 * kept out of `nodes` and `edges`. They only add to an element, so they can be drawn over a finished picture. Users'
 * own state layers may do anything, and are part of the columns.
 */
export interface Appearance {
  theme: Theme;
  /** By slot. */
  nodes: Styled<NodeLook>;
  edges: Styled<EdgeLook>;
  ghostEdges: readonly GhostEdges[];
  /** With every layer applied. Undefined for no label. */
  label(kind: ItemKind, slot: number): Label | undefined;
  /** False when no edge can have a label, which spares asking each. */
  hasEdgeLabels: boolean;
  /** The slots whose label has `always`, hidden ones included. It costs only what has changed since the last call. */
  alwaysLabelled(kind: ItemKind): ReadonlySet<number>;
  /** Whether a scale colours the nodes by category. */
  hasCategoryColors: boolean;
  /** Undefined without `hasCategoryColors`. It is the same object, at no cost, until the data or the layers change. */
  categories(): NodeCategories | undefined;
  /** Whether a scale sets the nodes' size. */
  hasSizeScale: boolean;
  /** An edge's colour with its tint worked out: for a gradient, the colour half way. */
  edgeColor(slot: number): Rgba;
  group(slot: number): GroupLook;
  groupRoom(slot: number): GroupRoom;
  /** By slot, the nodes that are as large as their text or card, hidden ones included. */
  readonly boxes: ReadonlyMap<number, NodeBox>;
  /** No box is wider or higher than this. */
  readonly largestBox: number;
  /** With its background. Undefined for no label. */
  edgeLabelSize(slot: number): Size | undefined;
  /** What is hovered, active, selected or spared by a general `inactive`, with every layer applied. */
  emphasisedNodes(): Emphasised<NodeLook>;
  emphasisedEdges(): Emphasised<EdgeLook>;
  /** The opacity of everything else: below 1 while a general `inactive` is on. */
  restOpacity: number;
  /** The slots whose entries in `nodes` and `edges` may have changed since the last call. */
  takeRestyled(): Record<ItemKind, SlotSet>;
}

/** What only the page knows. */
export interface StyleEnvironment {
  /** What the template `auto` follows. */
  dark: boolean;
  /** Resolves any CSS colour, `var(--name)` too. Undefined if it is not one. */
  resolveColor?: (text: string) => Rgba | undefined;
}
