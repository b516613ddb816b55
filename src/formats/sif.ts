// Cytoscape's Simple Interaction Format: a source, a relation and any number of targets on each line.
import type { Builder } from './builder.js';
import type { TextInput } from './text-input.js';
import { ALL_BUT_STRUCTURE } from './write/lines.js';
import type { Writer } from './write/writer.js';

/** Cytoscape's own word for an interaction of no stated kind. */
const ANY_RELATION = 'interacts with';

export async function readSif(input: TextInput, builder: Builder): Promise<void> {
  const { edges } = builder.store;
  // In a file with tabs, names may hold spaces.
  const separator = input.head.includes('\t') ? /\t/ : /\s+/;
  const listed = (id: string): number => (builder.slotOf(id) < 0 ? builder.node(id) : builder.slotOf(id));
  const seen = new Set<string>();
  await input.lines((line) => {
    if (line.startsWith('# ')) return;
    const [name, relation, ...targets] = line
      .split(separator)
      .map((word) => word.trim())
      .filter(Boolean);
    const source = listed(name);
    if (relation !== undefined && targets.length === 0) builder.skipEdge(line);
    for (const target of targets.map(listed)) {
      // The format counts a repeated interaction once.
      if (seen.size === seen.add(`${source} ${target} ${relation}`).size) continue;
      const slot = builder.edge(source, target);
      if (relation !== ANY_RELATION) edges.labels[slot] = relation;
    }
  });
}

export const sif: Writer = {
  lacks: [...ALL_BUT_STRUCTURE, 'node labels', 'weights', 'direction'],
  *write(output) {
    const { nodes, edges } = output.store;
    const ids = output.idsMatching(/^(?!# )\S([^\t\r\n]*\S)?$/);
    const isLinked = new Uint8Array(nodes.length);
    const lines = new Set<string>();
    for (const slot of edges.liveSlots()) {
      const [source, target] = [edges.sources[slot], edges.targets[slot]];
      const relation =
        output
          .oneLine(edges.labelOf(slot) ?? '')
          .replaceAll('\t', ' ')
          .trim() || ANY_RELATION;
      const line = `${ids[source]}\t${relation}\t${ids[target]}`;
      if (lines.has(line)) output.lose('parallel edges with the same label', line);
      lines.add(line);
      isLinked[source] = isLinked[target] = 1;
    }
    yield* lines;
    // The tab keeps a name with spaces whole, also in a file without edges.
    for (const [slot, id] of ids.entries()) if (!isLinked[slot]) yield `${id}\t`;
  },
};
