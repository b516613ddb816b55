// The Trivial Graph Format: nodes with labels, a #, and edges with labels.
import type { Builder } from './builder.js';
import type { TextInput } from './text-input.js';
import { ALL_BUT_STRUCTURE } from './write/lines.js';
import type { Writer } from './write/writer.js';

export async function readTgf(input: TextInput, builder: Builder): Promise<void> {
  const { nodes, edges } = builder.store;
  let isInEdges = false;
  await input.lines((line) => {
    if (line === '#') return void (isInEdges = true);
    const [, first, second, label] = (isInEdges ? /^(\S+)\s+(\S+)\s*([^]*)/ : /^(\S+)()\s*([^]*)/).exec(line) ?? [];
    if (first === undefined) return builder.skipEdge(line);
    const slot = isInEdges ? builder.edge(builder.end(first), builder.end(second)) : builder.node(first);
    if (label) (isInEdges ? edges : nodes).labels[slot] = label;
  });
}

export const tgf: Writer = {
  lacks: [...ALL_BUT_STRUCTURE, 'weights', 'direction'],
  *write(output) {
    const { nodes, edges } = output.store;
    const ids = output.idsMatching(/^[^\s#%*<[{]\S*$/);
    const line = (start: string, label = ''): string => `${start} ${output.oneLine(label)}`.trimEnd();
    for (const [slot, id] of ids.entries())
      yield line(id, nodes.labelOf(slot) ?? (ids === nodes.ids ? '' : nodes.ids[slot]));
    yield '#';
    for (const slot of edges.liveSlots())
      yield line(`${ids[edges.sources[slot]]} ${ids[edges.targets[slot]]}`, edges.labelOf(slot));
  },
};
