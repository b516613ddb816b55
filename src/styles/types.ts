import type { GraphEdge, GraphNode, Id, ItemKind, Point } from '../model/types.js';
import type { ArrowType, LineType, NodeShape, PathType, Side, Tint } from './looks.js';

export type ScaleType = 'linear' | 'sqrt' | 'log' | 'quantile' | 'categorical' | 'diverging';

/** Maps a field of each element to a style value. Elements that lack the field keep their lower layers' value. */
export interface StyleScale<Value = string | number> {
  /** A JMESPath expression, such as `group` or `algorithmResults."builtin:pagerank"`. */
  field: string;
  /** Left out, it follows from the field's values. */
  scale?: ScaleType;
  /** Another name for `scale`. */
  type?: ScaleType;
  domain?: readonly (string | number | boolean)[];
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

export interface OutlineStyle {
  color: string;
  width: number;
}

export interface BadgeStyle<Color = string> {
  text: string | number;
  color?: Color;
  background?: Color;
  position?: Side;
}

export interface PieSlice<Color = string> {
  value: number;
  color?: Color;
}

export interface IconStyle {
  text?: string;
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
  position: 'auto' | Side | 'center' | 'start' | 'middle' | 'end';
  offset: { x?: number; y?: number; z?: number };
  maxWidth: number;
  maxLines: number;
  /** Shows the label wherever its element is in view, however small or crowded. */
  always?: boolean;
  /** Edges only. */
  autoRotate?: boolean;
}

interface BackgroundStyle {
  color?: string;
  padding?: number;
  radius?: number;
}

export interface LabelStyle extends TextStyle {
  /** Empty for no label. */
  text: string;
  background?: BackgroundStyle;
  halo: OutlineStyle;
}

interface BodyStyle {
  color: string;
  size: number;
  /** Width over height, 1 if left out. `size` gives the height. */
  aspect?: number;
  shape: NodeShape | 'sphere' | 'box';
  opacity: number;
  texture?: string;
  badges?: readonly (BadgeStyle | string | number)[];
}

/** A node's style with every layer applied. */
export interface NodeStyle extends BodyStyle {
  border: OutlineStyle;
  halo?: Partial<OutlineStyle>;
  icon?: IconStyle;
  pie?: readonly PieSlice[];
  label: LabelStyle;
  group?: { fill?: string; border?: Partial<OutlineStyle>; padding?: number };
}

interface StrokeStyle {
  type: LineType;
  width: number;
  color: string;
  opacity: number;
  bezier: boolean;
  dash?: readonly number[];
  hitWidth?: number;
}

interface ShadowStyle {
  color?: string;
  blur?: number;
  offsetX?: number;
  offsetY?: number;
}

export interface PathStyle {
  type: PathType;
  controlPoints?: readonly Point[];
  curvature?: number;
  loopPosition?: Side;
  sourceAnchor?: Point | Side | 'center';
  targetAnchor?: Point | Side | 'center';
}

export interface ArrowStyle {
  type: ArrowType | 'auto';
  size: number;
  color?: string;
  /** SVG path data: the tip at 0,0, the body towards positive x. */
  path?: string;
}

/** An edge's style with every layer applied. */
export interface EdgeStyle {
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
  border?: OutlinePart<GraphNode>;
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

interface EdgeParts {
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
  group?: Nested<
    Settable<{ fill: string; padding: number }, GraphNode> & { border?: OutlinePart<GraphNode> },
    GraphNode
  >;
}

export interface StyleLayer {
  id?: string;
  name?: string;
  /** `*`, a JMESPath filter or its bare predicate. Everything, if left out. */
  selector?: string;
  /** Higher wins, and the later of two equals. 10 if left out. */
  priority?: number;
  /** Limits the layer to the elements in this state. */
  state?: string;
  enabled?: boolean;
  /** A caption for the legend, or false to stay out of it. */
  legend?: string | false;
  styles: LayerStyles;
}

export type LayerOrigin = 'default' | 'template' | 'file' | 'suggested' | 'user' | 'state';

export interface LayerInfo extends StyleLayer {
  id: string;
  name: string;
  selector: string;
  priority: number;
  enabled: boolean;
  origin: LayerOrigin;
  /** The algorithm that suggested it. */
  algorithm?: string;
}

export interface SuggestedStyles {
  layers: readonly StyleLayer[];
  /** Drawn between nodes without entering the data. */
  ghostEdges?: readonly { source: Id; target: Id }[];
}

export interface SavedLayer extends StyleLayer {
  algorithm?: string;
  /** If present, the layer styles these and no real edges. */
  ghostEdges?: readonly { source: Id; target: Id }[];
}

export interface SavedStyles {
  layers: SavedLayer[];
}

export interface StyleTemplateDefinition {
  $schema?: string;
  version?: 1;
  name?: string;
  /** `auto` if left out. */
  extends?: 'light' | 'dark' | 'auto';
  theme?: { background?: string; text?: string; accent?: string };
  layers?: readonly StyleLayer[];
}

/** Which layer gave a property its value. */
export interface StyleSource {
  value: unknown;
  /** The layer's id. */
  layer: string;
  name: string;
  origin: LayerOrigin;
  priority: number;
}

export interface LegendItem {
  label: string;
  /** What the property is for this item. */
  value?: unknown;
  /** A CSS colour. */
  color?: string;
  /** In place of `color`, for edges that take theirs from their ends. */
  tint?: Tint;
  /** A node's size multiplier, or a width in pixels. */
  size?: number;
  /** A node's shape, or an edge's line type. */
  shape?: string;
  opacity?: number;
  /** Where a stop lies along a continuous scale, from 0 to 1. */
  offset?: number;
  count?: number;
  /** Matches the elements that the item stands for. */
  selector?: string;
}

export interface LegendEntry {
  /** The layer's id. */
  layer: string;
  title: string;
  target: ItemKind;
  /** A path such as `color` or `line.width`. */
  property: string;
  /** `continuous` lists stops; the others list swatches. */
  kind: 'categorical' | 'quantile' | 'continuous' | 'constant';
  field?: string;
  scale?: ScaleType;
  items: LegendItem[];
  /** Evenly spaced CSS colours that draw a continuous colour scale. */
  gradient?: string[];
  /** The categories that are too small to list. */
  rest?: { label: string; categories: number; count: number };
}

/** What stays visible. An edge is hidden with either of its ends. */
export interface GraphFilter {
  nodes?: string | ((node: GraphNode) => unknown);
  edges?: string | ((edge: GraphEdge) => unknown);
}

export interface ColumnOptions {
  /** Leaves out whatever is filtered out or folded away. */
  visibleOnly?: boolean;
}
