// How a file asks to be shown, where nobody says otherwise.

export const RANKS = ['same', 'min', 'source', 'max', 'sink'] as const;

/** Nodes that share a layer, as in DOT: any layer, the first or the last. `source` and `sink` have theirs alone. */
export interface RankRule<Node = string> {
  rank: (typeof RANKS)[number];
  nodes: Node[];
}

/** It is replaced and never changed. */
export interface Presentation {
  /** The type of the layout for when none is chosen. */
  layout?: string;
  /** By type, the defaults of layouts' options, whoever chooses them. */
  layoutOptions?: Record<string, Record<string, unknown> | undefined>;
  ranks?: RankRule[];
  /** Positions were found while some nodes were folded away, so those lie under the nodes that hid them. */
  isFolded?: boolean;
}
