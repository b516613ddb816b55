// The styles of emphasised elements, kept on the GPU like the graph's own, so that a large selection costs a frame nothing.
import type { ItemKind } from '../../../model/types.js';
import type { EdgeLook, Emphasised, NodeLook } from '../../../styles/looks.js';
import { listed, type Candidates, type Scene } from '../../scene.js';
import { DataTexture } from '../data-texture.js';
import { READS, STREAMED } from './encoding.js';
import type { GraphTextures } from './graph-textures.js';
import { StyleColumns, writeRuns, type Run } from './style-columns.js';
import { edgeWriter, nodeWriter, type StyleWriter } from './style-writers.js';

interface Written {
  columns: StyleColumns;
  runs: Run[];
  /** The entries that no resident program draws. */
  others: Candidates;
}

export class EmphasisTextures {
  readonly #graph: GraphTextures;
  readonly #columns = { node: new StyleColumns(), edge: new StyleColumns() };
  readonly #slots = { node: new DataTexture(1), edge: new DataTexture(1) };
  readonly #last: Partial<Record<ItemKind, Written & { styles: unknown; revision: number }>> = {};

  constructor(graph: GraphTextures) {
    this.#graph = graph;
  }

  ofNodes(scene: Scene, styles: Emphasised<NodeLook>): Written {
    return this.#write('node', styles, (columns) => nodeWriter(scene, styles, columns));
  }

  ofEdges(scene: Scene, styles: Emphasised<EdgeLook>): Written {
    return this.#write('edge', styles, (columns) => edgeWriter(scene, styles, columns, this.#graph.longestTier));
  }

  destroy(): void {
    for (const part of [this.#columns, this.#slots]) for (const kind of ['node', 'edge'] as const) part[kind].destroy();
  }

  #write(kind: ItemKind, styles: Emphasised<unknown>, writerFor: (columns: StyleColumns) => StyleWriter): Written {
    const { revision } = this.#graph;
    const last = this.#last[kind];
    if (last?.styles === styles && last.revision === revision) return last;

    // A first pass, into columns that are never uploaded, finds each entry's list.
    const { slots } = styles;
    const [trial, order] = [new StyleColumns(), new DataTexture(1)];
    trial.reserve(slots.length);
    const tryOut = writerFor(trial);
    slots.forEach((slot, entry) => tryOut(slot, entry, entry));
    const entries = slots.map((_, entry) => entry);
    const runs = writeRuns(order, entries, trial.listOf);

    const [columns, texture] = [this.#columns[kind], this.#slots[kind]];
    for (const part of [columns, texture]) part.reserve(slots.length);
    const write = writerFor(columns);
    for (const { first, count } of runs) {
      for (let place = first; place < first + count; place++) {
        const entry = order.words[place];
        texture.set(place, slots[entry]);
        write(slots[entry], entry, place);
      }
    }
    const written = {
      columns,
      runs: runs.filter(({ list }) => list !== STREAMED).map((run) => ({ ...run, reads: READS.ownStyles, texture })),
      others: listed(entries.filter((entry) => trial.listOf(entry) <= STREAMED)),
    };
    this.#last[kind] = { ...written, styles, revision };
    return written;
  }
}
