// Layers and templates, as the API takes and gives them.
import type { Id } from '../model/types.js';
import type { LayerStyles } from './property-types.js';

/** Picks some nodes and edges, and sets some of their properties. */
export interface StyleLayer {
  /** Generated if left out. */
  id?: string;
  /** For lists and messages. */
  name?: string;
  /** `*`, a JMESPath filter or its bare predicate. Everything, if left out. */
  selector?: string;
  /** Higher wins, and the later of two equals. 10 if left out. */
  priority?: number;
  /** Limits the layer to the elements in this state. */
  state?: string;
  /** False keeps the layer without applying it. */
  enabled?: boolean;
  /** A caption for the legend, or false to stay out of it. */
  legend?: string | false;
  /** Each property takes a constant, a scale or a function. */
  styles: LayerStyles;
}

/** Where a layer came from. */
export type LayerOrigin = 'default' | 'template' | 'file' | 'suggested' | 'user' | 'state';

/** A layer as `getLayers` lists it, with its defaults filled in. */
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

/** How an algorithm would have its results shown. */
export interface SuggestedStyles {
  layers: readonly StyleLayer[];
  /** Drawn between nodes without entering the data. */
  ghostEdges?: readonly { source: Id; target: Id }[];
}

/** A layer as a document holds it. */
export interface SavedLayer extends StyleLayer {
  /** The algorithm that suggested it. */
  algorithm?: string;
  /** If present, the layer styles these and no real edges. */
  ghostEdges?: readonly { source: Id; target: Id }[];
}

/** What `toJSON` gives and `restore` takes. */
export interface SavedStyles {
  layers: SavedLayer[];
}

/** A theme with layers, as plain JSON. */
export interface StyleTemplateDefinition {
  $schema?: string;
  /** The version of this format. A later one is refused. */
  version?: 1;
  /** Labels its layers. */
  name?: string;
  /** `auto` if left out. */
  extends?: 'light' | 'dark' | 'auto';
  /** CSS colours in place of those of the theme that it extends. */
  theme?: { background?: string; text?: string; accent?: string };
  /** They lie over the defaults, and under the data's own looks. */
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
