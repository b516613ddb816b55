// Writes an adjacency matrix with names along both sides.
import { GraphViewerError } from '../../support/errors.js';
import { ALL_BUT_STRUCTURE } from '../write/lines.js';
import type { Writer } from '../write/writer.js';
import { escapeCell } from './write-csv.js';

/** Its hundred million cells make 200 MB of text, which a string can still hold. */
const MOST_MATRIX_NODES = 10_000;

export const matrix: Writer = {
  lacks: [...ALL_BUT_STRUCTURE, 'node labels', 'edge labels', 'mixed directions'],
  *write(output) {
    const { nodes, edges } = output.store;
    if (nodes.length > MOST_MATRIX_NODES) {
      const message = `A matrix of ${nodes.length} nodes is too large to write; the most is ${MOST_MATRIX_NODES}. Use edgelist.`;
      throw new GraphViewerError('limit-exceeded', message);
    }
    const rows = nodes.ids.map(() => new Map<number, number>());
    for (const slot of edges.liveSlots()) {
      const [source, target, weight] = [edges.sources[slot], edges.targets[slot], edges.weightOf(slot)];
      const add = (row: number, column: number): unknown =>
        rows[row].set(column, (rows[row].get(column) ?? 0) + weight);
      if (rows[source].has(target))
        output.lose('parallel edges, so their weights were added up', output.ends(slot).join(' – '));
      if (weight === 0 || weight === Infinity) output.lose(`edges of weight ${weight}`, output.ends(slot).join(' – '));
      add(source, target);
      if (!edges.directed[slot] && source !== target) add(target, source);
    }
    const isSymmetric = rows.every((row, source) =>
      [...row].every(([target, weight]) => rows[target].get(source) === weight),
    );
    if (isSymmetric && output.arcs > 0)
      output.lose('the direction of a graph whose arcs all go both ways', undefined, output.arcs);
    const names = output.idsMatching(/[^]/).map((id) => escapeCell(id));
    if (names.length > 0) yield `,${names.join(',')}`;
    for (const [slot, row] of rows.entries())
      yield `${names[slot]},${names.map((_, column) => row.get(column) ?? 0).join(',')}`;
  },
};
