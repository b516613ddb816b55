// Writes an edge on each line, below a comment that gives the direction as SNAP does.
import { ALL_BUT_STRUCTURE, quoteWord } from '../write/lines.js';
import type { Writer } from '../write/writer.js';

export const edgelist: Writer = {
  lacks: [...ALL_BUT_STRUCTURE, 'node labels', 'edge labels', 'mixed directions', 'nodes without edges'],
  *write(output) {
    const { edges } = output.store;
    const slots = edges.liveSlots();
    const hasWeights = slots.some((slot) => edges.weightOf(slot) !== 1);
    const word = (id: string): string => (/^[^\s"#%{][^\s"]*$/.test(id) ? id : quoteWord(id));
    yield `# ${output.directed ? 'Directed' : 'Undirected'} graph`;
    for (const slot of slots)
      yield output.ends(slot).map(word).join(' ') + (hasWeights ? ` ${edges.weightOf(slot)}` : '');
  },
};
