// The properties of nodes and edges: as a layer may set them, and as they are computed.
import type { GraphEdge, GraphNode, Point } from '../model/types.js';
import type { ArrowType, LineType, NodeShape, PathType, Side, Tint } from './looks.js';

/** How a scale maps a field's values onto its range. */
export type ScaleType = 'linear' | 'sqrt' | 'log' | 'quantile' | 'categorical' | 'diverging';

/** Maps a field of each element to a style value. Elements that lack the field keep their lower layers' value. */
export interface StyleScale<Value = string | number> {
  /** A JMESPath expression, such as `group` or `algorithmResults."builtin:pagerank"`. */
  field: string;
  /** Left out, it follows from the field's values. */
  scale?: ScaleType;
  /** Another name for `scale`. */
  type?: ScaleType;
  /** The inputs. By default, the values of the elements that the layer's selector matches. */
  domain?: readonly (string | number | boolean)[];
  /** The outputs. Each property has a default. */
  range?: readonly Value[];
  /** The name of a palette, or a list of colours. */
  palette?: string | readonly string[];
  /** For the legend. */
  title?: string;
}

/** A function that returns nothing leaves the lower layers' value. */
export type StyleValue<Value, Item> = Value | StyleScale<Value> | ((item: Item) => Value | null | undefined);

/** A CSS colour, or a number such as 0xff0000. */
export type ColorValue = string | number;

/** The properties of a computed style as a layer may give them. */
type Settable<Style, Item> = {
  [Key in keyof Style]?: StyleValue<
    Key extends 'color' | 'fontColor' | 'fill' ? ColorValue : NonNullable<Style[Key]>,
    Item
  >;
};

/** What a function may return for nested properties: their plain values. */
type Constants<Given> = Given extends ((item: never) => unknown) | StyleScale<unknown>
  ? never
  : Given extends readonly unknown[]
    ? Given
    : { [Key in keyof Given]: Constants<Given[Key]> };

/** Nested properties, or a function that gives them. Its missing keys let code read a property of either. */
type Nested<Properties, Item, Short = never> =
  | Properties
  | (((item: Item) => Constants<Properties> | Short | null | undefined) & { [Key in keyof Properties]?: undefined });

/** Nested properties, their main one alone, or false for none. */
type Part<Properties, Main, Item> = Nested<Properties, Item, Main | false> | Main | StyleScale<Main> | false;

type OutlinePart<Item> = Part<Settable<OutlineStyle, Item>, ColorValue, Item>;

/** A border or a halo. Its width is in CSS pixels. */
export interface OutlineStyle {
  color: string;
  width: number;
}

/** A node's or a group's border. */
export interface BorderStyle extends OutlineStyle {
  type?: 'solid' | 'dash' | 'dot';
}

type BorderPart = Part<Settable<BorderStyle, GraphNode>, ColorValue, GraphNode>;

/** A place on a node: a side, or a point from 0 to 1 across its box. */
export type Anchor = Point | readonly [x: number, y: number] | Side | 'center';

/** A record's field: a text, or fields that run the other way from those around them. */
export type RecordField = string | number | readonly RecordField[];

interface ItemStyle {
  /** The greater is drawn over the lesser. Among equals, nodes lie over edges. 0 if left out. */
  z?: number;
  /** The name of a CSS cursor, for when the pointer is over it. */
  cursor?: string;
}

/** A small text at a node's rim. By default, each takes the next free corner. */
export interface BadgeStyle<Color = string> {
  text: string | number;
  color?: Color;
  background?: Color;
  position?: Side;
  fontSize?: number;
}

/** A share of a node's face. The values need not add up to anything. */
export interface PieSlice<Color = string> {
  value: number;
  color?: Color;
}

/** A glyph or an image inside a node. */
export interface IconStyle {
  /** An emoji, or a glyph of `fontFamily`. */
  text?: string;
  /** An image's URL, in place of `text`. */
  src?: string;
  color?: string;
  fontFamily?: string;
  /** A share of the node's width. */
  size?: number;
}

interface TextStyle {
  fontSize: number;
  fontColor: string;
  fontFamily: string;
  fontWeight: number | 'normal' | 'bold';
  fontStyle: 'normal' | 'italic';
  /** `auto` takes the first free side of a node, and the middle of an edge. */
  position: 'auto' | Side | 'center' | 'start' | 'middle' | 'end';
  /** Where the shorter of several lines go. `center` if left out. */
  align?: 'left' | 'center' | 'right';
  opacity?: number;
  /** In CSS pixels. Of two labels that would overlap, that with the greater `z` shows. */
  offset: { x?: number; y?: number; z?: number };
  /** In CSS pixels. Longer text wraps, or is cut. */
  maxWidth: number;
  /** Text wraps up to this many lines, then ends in an ellipsis. */
  maxLines: number;
  /** Shows the label wherever its element is in view, however small or crowded. */
  always?: boolean;
  /** Turns an edge's label along the edge. */
  autoRotate?: boolean;
}

interface BackgroundStyle {
  color?: string;
  padding?: number;
  radius?: number;
}

/** A label's style with every layer applied. */
export interface LabelStyle extends TextStyle {
  /** Empty for no label. */
  text: string;
  background?: BackgroundStyle;
  halo: OutlineStyle;
}

interface BodyStyle extends ItemStyle {
  color: string;
  /** Multiplies a radius that suits the graph's density. */
  size: number;
  /** Width over height, 1 if left out. `size` gives the height. */
  aspect?: number;
  /** A built-in shape, or the name of a registered one. */
  shape: NodeShape | 'sphere' | 'box' | (string & {});
  /** `label` makes the node as large as its text. Both then scale with the zoom, and `size` multiplies both. */
  fit?: 'none' | 'label';
  /** The least that a fitted node measures, in world units. */
  minWidth?: number;
  minHeight?: number;
  /** Makes the node a record, which shows these side by side in place of its label. */
  fields?: readonly RecordField[];
  /** Where edges may meet it. Each takes the nearest, unless its `path` names one by index. */
  anchors?: readonly Anchor[];
  opacity: number;
  /** An image's URL. It is clipped to the shape. */
  texture?: string;
  badges?: readonly (BadgeStyle | string | number)[];
}

/** A node's style with every layer applied. */
export interface NodeStyle extends BodyStyle {
  /** Inside the shape. */
  border: BorderStyle;
  /** Around a fitted node's text, in world units. */
  padding?: Partial<Point>;
  /** Outside the shape. */
  halo?: Partial<OutlineStyle>;
  icon?: IconStyle;
  pie?: readonly PieSlice[];
  label: LabelStyle;
  /** The outline around its members, if it is a group. */
  group?: { fill?: string; border?: Partial<BorderStyle>; padding?: number };
}

interface StrokeStyle {
  type: LineType;
  /** In CSS pixels. */
  width: number;
  color: string;
  /** Until a layer sets this or a colour, edges fade as the graph gets denser. */
  opacity: number;
  /** True is a `quadratic` path. */
  bezier: boolean;
  /** Lengths of dashes and gaps, in place of `type`. */
  dash?: readonly number[];
  /** Moves the dashes towards the target, by this many pixels a second. A solid line gets dashes. */
  flow?: number | boolean;
  /** The width that takes the pointer, if wider than the line. */
  hitWidth?: number;
}

interface ShadowStyle {
  color?: string;
  blur?: number;
  offsetX?: number;
  offsetY?: number;
}

/** How an edge runs between its ends. */
export interface PathStyle {
  type: PathType;
  /** In world coordinates: the bends of a polyline, or the control points of a curve. */
  controlPoints?: readonly Point[];
  /** The bulge as a share of the length. Its sign picks the side. */
  curvature?: number;
  /** The bulge in world units, in place of `curvature`. */
  curveOffset?: number;
  /** Runs the line on to the nodes' centres, under them. */
  linkCenter?: boolean;
  /** Where a loop sits on its node. */
  loopPosition?: Side;
  /** Where it meets its source: a place on it, or an index into its `anchors`. */
  sourceAnchor?: Anchor | number;
  /** Where it meets its target, likewise. */
  targetAnchor?: Anchor | number;
}

/** One end of an edge. */
export interface ArrowStyle {
  /** `auto` gives a directed edge a `normal` head. */
  type: ArrowType | 'auto';
  /** A multiplier. */
  size: number;
  /** How far the tip stays from the node, in CSS pixels. */
  offset?: number;
  /** The line's if left out. */
  color?: string;
  /** SVG path data: the tip at 0,0, the body towards positive x. */
  path?: string;
}

/** An edge's style with every layer applied. */
export interface EdgeStyle extends ItemStyle {
  line: StrokeStyle & { shadow?: ShadowStyle };
  path: PathStyle;
  arrowHead: ArrowStyle;
  arrowTail: ArrowStyle;
  label: LabelStyle;
}

type LabelPart<Item> = Part<
  Settable<Omit<TextStyle, 'offset'>, Item> & {
    text?: StyleValue<string | number | false, Item>;
    offset?: Nested<Settable<TextStyle['offset'], Item>, Item> | StyleScale<TextStyle['offset']>;
    background?: Part<Settable<BackgroundStyle, Item>, ColorValue, Item>;
    halo?: OutlinePart<Item>;
  },
  string | number | false,
  Item
>;

type ArrowPart = Part<Settable<ArrowStyle, GraphEdge>, ArrowStyle['type'], GraphEdge>;

type Slices = readonly PieSlice<ColorValue>[];

type NodeParts = Settable<Omit<BodyStyle, 'badges'>, GraphNode> & {
  badges?: StyleValue<readonly (BadgeStyle<ColorValue> | string | number)[], GraphNode>;
  border?: BorderPart;
  padding?: Nested<Settable<Point, GraphNode>, GraphNode, number> | number | StyleScale<number>;
  halo?: OutlinePart<GraphNode>;
  icon?: Part<Settable<IconStyle, GraphNode>, string, GraphNode>;
  pie?: Slices | StyleScale<ColorValue> | ((node: GraphNode) => Slices | null | undefined);
  label?: LabelPart<GraphNode>;
};

type LineParts = Settable<Omit<StrokeStyle, 'color'>, GraphEdge> & {
  /** A colour or, from the edge's ends, `source`, `target` or `gradient`. */
  color?: StyleValue<Tint | (string & {}) | number, GraphEdge>;
  shadow?: Part<Settable<ShadowStyle, GraphEdge>, ColorValue, GraphEdge>;
};

interface EdgeParts extends Settable<ItemStyle, GraphEdge> {
  line?: Nested<LineParts, GraphEdge>;
  path?: Nested<Settable<PathStyle, GraphEdge>, GraphEdge, PathType> | PathType | StyleScale<PathType>;
  arrowHead?: ArrowPart;
  arrowTail?: ArrowPart;
  label?: LabelPart<GraphEdge>;
}

/** What a layer sets. At any level, a function of the element may stand for what is below it. */
export interface LayerStyles {
  node?: Nested<NodeParts, GraphNode>;
  edge?: Nested<EdgeParts, GraphEdge>;
  /** The same as `node.label`. */
  label?: LabelPart<GraphNode>;
  /** The same as `edge.label`. */
  edgeLabel?: LabelPart<GraphEdge>;
  /** The outline around a group's members. */
  group?: Nested<Settable<{ fill: string; padding: number }, GraphNode> & { border?: BorderPart }, GraphNode>;
}
