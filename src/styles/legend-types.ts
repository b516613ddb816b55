// A legend, as `styleManager.legend` gives it.
import type { ItemKind } from '../model/types.js';
import type { Tint } from './looks.js';
import type { ScaleType } from './property-types.js';

/** A swatch, or a stop of a continuous scale. */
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
  /** How many elements it stands for. */
  count?: number;
  /** Matches the elements that the item stands for. */
  selector?: string;
}

/** One scale, or one captioned layer. */
export interface LegendEntry {
  /** The layer's id. */
  layer: string;
  title: string;
  target: ItemKind;
  /** A path such as `color` or `line.width`. */
  property: string;
  /** `continuous` lists stops; the others list swatches. */
  kind: 'categorical' | 'quantile' | 'continuous' | 'constant';
  /** What the scale reads. */
  field?: string;
  scale?: ScaleType;
  items: LegendItem[];
  /** Evenly spaced CSS colours that draw a continuous colour scale. */
  gradient?: string[];
  /** The categories that are too small to list. */
  rest?: { label: string; categories: number; count: number };
}
