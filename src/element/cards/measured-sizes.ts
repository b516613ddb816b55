// What is known of the cards' sizes, and a guess at those that have never been in the page.
import type { CardSizes } from '../../styles/boxes/card-sizes.js';
import type { Size } from '../../styles/looks.js';

export class MeasuredSizes implements CardSizes {
  /** Null for a node that has no card. */
  readonly known = new Map<string, Size | null>();
  guess: Size | undefined;

  sizeOf(id: string): Size | undefined {
    const size = this.known.get(id);
    return size === undefined ? this.guess : (size ?? undefined);
  }

  /** Returns whether that changes the node's box. */
  set(id: string, size: Size | null): boolean {
    const former = this.sizeOf(id);
    this.known.set(id, size);
    return former?.width !== size?.width || former?.height !== size?.height;
  }

  /** If most nodes have cards, the others are taken to be as large as the largest. Returns whether that is news. */
  guessAgain(): boolean {
    const sizes = [...this.known.values()].filter((size) => size !== null);
    const most = (side: keyof Size): number => sizes.reduce((largest, size) => Math.max(largest, size[side]), 0);
    const former = this.guess;
    this.guess = 2 * sizes.length > this.known.size ? { width: most('width'), height: most('height') } : undefined;
    return former?.width !== this.guess?.width || former?.height !== this.guess?.height;
  }
}
