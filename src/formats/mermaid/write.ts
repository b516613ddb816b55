// Writes a Mermaid flowchart.
import type { Table } from '../../model/table.js';
import { colorOfChannels } from '../looks.js';
import type { Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';
import { BRACKETS } from './shapes.js';

const KEYWORDS = 'end|graph|flowchart|subgraph|direction|style|linkStyle|class|classDef|click|call|href|default';
const SPELLABLE = new RegExp(String.raw`^(?!(${KEYWORDS})\b)[\p{L}\d_]+([.-][\p{L}\d_]+)*$`, 'u');
const MARKS: Record<string, string | undefined> = { none: '', dot: 'o', 'hollow-dot': 'o', cross: 'x' };
const STYLES = {
  fill: ['group.fill', 'color'],
  stroke: ['group.border.color', 'border.color', 'line.color'],
  'stroke-width': ['border.width', 'line.width'],
  color: ['label.fontColor'],
  'font-size': ['label.fontSize'],
};

/** Whatever Mermaid would take for markup, an icon or a directive becomes an entity. */
const quoted = (text: string): string =>
  `"${text.replace(/["#&<>`%\\]|:(?=fa-)|^ | $/g, (mark) => `#${mark.charCodeAt(0)};`).replace(/\r?\n/g, '<br>') || ' '}"`;

function styleOf(output: Output, { looks }: Table, slot: number): string {
  return Object.entries(STYLES)
    .flatMap(([name, paths]) => {
      const value = paths.map((path) => looks.read(path, slot)).find((each) => each !== undefined);
      const [red, green, blue, alpha] = output.channels(value) ?? [];
      const written = typeof value === 'number' ? `${value}px` : colorOfChannels(red, green, blue, alpha);
      return written ? `${name}:${written}` : [];
    })
    .join();
}

function linkOf({ store: { edges } }: Output, slot: number): string {
  const look = (path: string): unknown => edges.looks.read(path, slot);
  const markOf = (type: unknown): string => MARKS[String(type)] ?? '>';
  const head = markOf(look('arrowHead.type') ?? (edges.directed[slot] ? 'normal' : 'none'));
  // Mermaid has a mark at the tail only where the head has the same.
  const tail = markOf(look('arrowTail.type') ?? 'none') === head ? head.replace('>', '<') : '';
  const minlen = edges.attributes.read('minlen', slot);
  const length = typeof minlen === 'number' && minlen > 1 && minlen < 100 ? minlen : 1;
  if (look('line.opacity') === 0) return '~'.repeat(length + 2);
  if (/dash|dot/.test(String(look('line.type')))) return `${tail}-${'.'.repeat(length)}-${head}`;
  return `${tail}${'-'.repeat(length + 1)}${head || '-'}`;
}

export const mermaid: Writer = {
  lacks: ['node attributes', 'edge attributes', 'graph attributes', 'edge ids', 'weights', 'positions'],
  holdsInvisible: true,
  looks:
    /^(color|shape|(group\.)?border\.(color|width)|group\.fill|label\.(text|font(Color|Size))|line\.(color|width|type)|arrow)/,
  *write(output) {
    const { nodes, edges, presentation } = output.store;
    const ids = output.idsMatching(SPELLABLE);
    const direction = presentation.layoutOptions?.layered?.direction;
    yield `flowchart ${/^(BT|LR|RL)$/.test(String(direction)) ? String(direction) : 'TB'}`;
    let indent = '  ';
    for (const slot of output.nested()) {
      if (slot < 0) {
        yield `${(indent = indent.slice(2))}end`;
        continue;
      }
      const label = nodes.looks.read('label.text', slot) === '' ? '' : (nodes.labelOf(slot) ?? nodes.ids[slot]);
      const isGroup = nodes.childCounts[slot] > 0;
      const shape = (!isGroup && nodes.looks.read('shape', slot)) || 'square';
      const [open, close] = BRACKETS.find((brackets) => brackets[2] === shape) ?? ['[', ']'];
      const text = label === ids[slot] && open === '[' ? '' : open + quoted(label) + close;
      yield `${indent}${isGroup ? 'subgraph ' : ''}${ids[slot]}${text}`;
      if (isGroup) indent += '  ';
    }
    for (const slot of edges.liveSlots()) {
      const label = edges.labelOf(slot);
      const link = linkOf(output, slot) + (label ? `|${quoted(label)}|` : '');
      yield `  ${ids[edges.sources[slot]]} ${link} ${ids[edges.targets[slot]]}`;
    }
    for (const table of [nodes, edges]) {
      for (const slot of table.looks.size > 0 ? table.liveSlots() : []) {
        const style = styleOf(output, table, slot);
        if (style) yield `  ${table === nodes ? `style ${ids[slot]}` : `linkStyle ${slot}`} ${style}`;
      }
    }
  },
};
