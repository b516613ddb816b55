// The sizes of the page's elements that stand for nodes, as styles and layouts need them.
import type { Size } from '../looks.js';

export interface CardSizes {
  /** In world units. For a card that has never been shown it is a guess. Undefined for a node that has none. */
  sizeOf(id: string): Size | undefined;
}
