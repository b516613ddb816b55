// LEDA's native format: a header, the nodes' data, and then the edges.
import type { Builder } from './builder.js';
import type { TextInput } from './text-input.js';
import { parseNumber } from './values.js';
import { quote } from './warnings.js';
import { ALL_BUT_STRUCTURE, warnOfNumbering } from './write/lines.js';
import type { Writer } from './write/writer.js';

const NODE = /^\|\{([^]*)\}\|$/;
const EDGE = /^(\d+)\s+(\d+)(?:\s+(\d+))?(?:\s*\|\{([^]*)\}\|)?$/;

/** Nodes are numbered from 1. Their data is the label; an edge's is its weight, if it is a number. */
export async function readLeda(input: TextInput, builder: Builder): Promise<void> {
  const { nodes, edges } = builder.store;
  const header: string[] = [];
  const left: { nodes?: number; edges?: number } = {};
  /** By an edge's number in the file. */
  const slots = [-1];
  let isUndirected = false;
  const unexpected = (what: string, line: string): Error =>
    builder.error(`expected ${what}, but found ${quote(line)}.`);

  function readEdge(line: string): void {
    const [, from, to, reversal, data] = EDGE.exec(line) ?? [];
    if (from === undefined) throw unexpected('an edge, such as 1 2 0 |{}|', line);
    const [source, target] = [builder.end(from), builder.end(to)];
    const twin = isUndirected ? (slots[Number(reversal)] ?? -1) : -1;
    if (twin >= 0 && edges.sources[twin] === target && edges.targets[twin] === source) return void slots.push(-1);
    const slot = builder.edge(source, target);
    slots.push(slot);
    const weight = data && header[2] !== 'string' ? parseNumber(data) : undefined;
    if (weight !== undefined) edges.weights[slot] = weight;
    else if (data) edges.labels[slot] = data;
  }

  await input.lines((line) => {
    if (line[0] === '#') return;
    if (header.length < 3) {
      if (header.push(line) === 1 && !line.startsWith('LEDA.GRAPH')) throw unexpected('LEDA.GRAPH', line);
    } else if (left.nodes === undefined && /^-[12]$/.test(line)) isUndirected = line === '-2';
    else if (left.nodes) {
      const label = NODE.exec(line)?.[1];
      if (label === undefined) throw unexpected('a node, such as |{a}|', line);
      const slot = builder.node(String(nodes.length + 1));
      if (label) nodes.labels[slot] = label;
      left.nodes--;
    } else if (left.edges === undefined) {
      const kind = left.nodes === undefined ? 'nodes' : 'edges';
      if (!/^\d+$/.test(line)) throw unexpected(`the number of ${kind}`, line);
      builder.check(kind, (left[kind] = Number(line)));
    } else if (left.edges-- > 0) readEdge(line);
    else if (left.edges === -1)
      builder.warn('unsupported', 'What follows the edges, such as a GraphWin drawing, was not read.');
  });
  if (left.edges === undefined || left.edges > 0) throw builder.truncated('before all its declared nodes and edges');
  builder.directed = !isUndirected;
}

export const leda: Writer = {
  lacks: [...ALL_BUT_STRUCTURE, 'mixed directions'],
  *write(output) {
    const { nodes, edges } = output.store;
    const slots = edges.liveSlots();
    const labelled = slots.filter((slot) => edges.labels[slot] !== undefined).length;
    const hasWeights = labelled === 0 || slots.some((slot) => edges.weightOf(slot) !== 1);
    if (hasWeights && labelled > 0) output.lose('edge labels beside weights', undefined, labelled);
    warnOfNumbering(output);
    yield* [
      'LEDA.GRAPH',
      'string',
      hasWeights ? 'double' : 'string',
      output.directed ? '-1' : '-2',
      String(nodes.length),
    ];
    for (const [slot, id] of nodes.ids.entries()) yield `|{${output.oneLine(nodes.labelOf(slot) ?? id)}}|`;
    yield String(edges.length);
    for (const slot of slots) {
      const data = hasWeights ? edges.weightOf(slot) : output.oneLine(edges.labels[slot] ?? '');
      yield `${edges.sources[slot] + 1} ${edges.targets[slot] + 1} 0 |{${data}}|`;
    }
  },
};
