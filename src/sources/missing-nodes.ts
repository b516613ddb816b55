// The option `missingNodes`: what becomes of an edge to a node that its source never lists.
import type { Piece } from '../formats/builder.js';
import { quote } from '../formats/warnings.js';
import type { Store } from '../model/store.js';
import { GraphViewerError } from '../support/errors.js';
import type { LoadOptions } from './load-options.js';
import type { MergeContext } from './merge.js';

/** The nodes that edges have named and that the source has not listed so far. */
export class MissingNodes {
  readonly #policy: LoadOptions['missingNodes'];
  /** Each id, with where it was first named. */
  readonly #places = new Map<string, string>();
  #sourceListsNodes = false;

  constructor(policy: LoadOptions['missingNodes']) {
    this.#policy = policy ?? 'create';
  }

  /** Call it before the piece joins `store`, if it joins one. `isWhole` says that no other piece will follow. */
  note(
    { store: { nodes }, mentions, mentionUnit, listsNodes }: Piece,
    store: Store | undefined,
    isWhole: boolean,
  ): void {
    this.#sourceListsNodes ||= listsNodes;
    if (isWhole && !listsNodes && this.#policy === 'create') return;
    for (let slot = 0; slot < mentions.length; slot++) {
      if (mentions[slot] <= 0) {
        if (this.#places.size > 0) this.#places.delete(nodes.ids[slot]);
      } else if (!store || store.nodes.slotOf(nodes.ids[slot]) < 0) {
        this.#places.set(nodes.ids[slot], `${mentionUnit} ${mentions[slot]}`);
      }
    }
  }

  /** Keeps the list from growing without end while a stream adds and removes nodes. */
  forgetRemoved({ nodes }: Store): void {
    if (this.#places.size <= 2 * nodes.count) return;
    for (const id of this.#places.keys()) if (nodes.slotOf(id) < 0) this.#places.delete(id);
  }

  /** Applies the policy to the nodes that never came. They are in `store`. */
  async settle(store: Store, context: MergeContext): Promise<void> {
    let done = 0;
    for (const [id, place] of this.#places) {
      if (++done % 1024 === 0) await context.pause();
      const slot = store.nodes.slotOf(id);
      if (slot < 0) continue;
      const example = `${place}: ${quote(id)}`;
      if (this.#policy === 'error') {
        const message = `${place}: an edge names the node ${quote(id)}, which is not listed, and missingNodes is "error".`;
        throw new GraphViewerError('missing-node', message, { details: { id } });
      }
      if (this.#policy === 'skip') {
        const message = 'Edges to nodes that are not listed were skipped.';
        context.warnings.include({
          code: 'missing-node',
          message,
          count: store.edgesAt(slot).length,
          examples: [example],
        });
        store.removeNode(slot);
      } else if (this.#sourceListsNodes) {
        context.warnings.add(
          'missing-node',
          'Edges name nodes that are not listed. Those nodes were created.',
          example,
        );
      }
    }
    this.#places.clear();
  }
}
