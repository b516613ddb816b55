// Reads GEXF 1.1 to 1.3, Gephi's format.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { promoteFields } from '../fields.js';
import { colorOfChannels, lineTypeNamed, shapeNamed } from '../looks.js';
import type { TextInput } from '../text-input.js';
import { numberIfPlain } from '../values.js';
import { applyDefault, keyOf, openEdge, openNode, valueFor, writeValue, type Key } from '../xml/keys.js';
import { markedYUp } from '../xml/own-marks.js';
import { XmlScanner, type Attributes, type XmlHandler } from '../xml/scanner.js';

const WEIGHT: Key = { name: 'weight', type: 'number' };
/** What a node's or an edge's tag may say that we keep as plain attributes. */
const KEPT = /^(kind|start|end|startopen|endopen|timestamps?|intervals)$/;

/** GEXF 1.3's short forms, `<[2001, 2004]>` for moments and `<[2001, 2003]; [2005, 2006]>` for periods, as spells. */
function spellsOf(form: 'timestamps' | 'intervals', text: string): object[] {
  const times = (text.match(/[^<>[\](),;\s][^<>[\](),;]*/g) ?? []).map((time) => numberIfPlain(time.trim()));
  if (form === 'timestamps') return times.map((timestamp) => ({ timestamp }));
  return times.flatMap((start, index) => (index % 2 ? [] : { start, end: times[index + 1] }));
}

class GexfHandler implements XmlHandler {
  text: string | undefined;
  readonly #builder: Builder;
  readonly #nodeKeys = new Map<string, Key>();
  readonly #edgeKeys = new Map<string, Key>();
  readonly #openNodes: number[] = [];
  #declaring = this.#nodeKeys;
  #key: Key | undefined;
  /** The open edge's slot; undefined outside an edge. */
  #edge: number | undefined;

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  open(name: string, attributes: Attributes, parent: string): void {
    const builder = this.#builder;
    const { nodes, edges } = builder.store;
    if (name === 'edge') {
      const type = attributes.get('type');
      const slot = (this.#edge = openEdge(attributes, type === undefined ? type : /^d/i.test(type), builder));
      if (slot >= 0) this.#readTag(attributes, edges, slot);
    } else if (name === 'node') {
      const slot = openNode(attributes, this.#openNodes.at(-1), builder);
      this.#openNodes.push(slot);
      if (slot >= 0) this.#readTag(attributes, nodes, slot);
    } else if (this.#edge !== undefined) {
      if (this.#edge >= 0) this.#readDetail(name, attributes, edges, this.#edge);
    } else if (this.#openNodes.length > 0) {
      const slot = this.#openNodes[this.#openNodes.length - 1];
      if (slot >= 0) this.#readDetail(name, attributes, nodes, slot);
    } else if (name === 'gexf') builder.yPointsUp = markedYUp(attributes) ?? true;
    else if (name === 'graph') {
      const type = attributes.get('defaultedgetype');
      builder.directed = type === undefined ? type : /^d/i.test(type);
      builder.store.attributes.name ??= attributes.get('name');
    } else if (name === 'attributes') {
      this.#declaring = attributes.get('class') === 'edge' ? this.#edgeKeys : this.#nodeKeys;
    } else if (name === 'attribute') {
      const id = attributes.get('id') ?? '';
      this.#key = keyOf(attributes.get('gv:name') ?? attributes.get('title') ?? id, attributes.get('type'), attributes);
      this.#declaring.set(id, this.#key);
    } else if (name === 'nodes' || name === 'edges') builder.check(name, attributes.number('count') || 0);
    else if (name === 'default' || parent === 'meta') this.text = '';
  }

  close(name: string): void {
    if (name === 'edge') this.#edge = undefined;
    else if (name === 'node') this.#openNodes.pop();
    else if (this.text !== undefined) {
      if (name === 'default' && this.#key) this.#key.fallback = this.text;
      else if (/^(creator|description|keywords|title)$/.test(name))
        this.#builder.store.attributes[name] = this.text.trim();
      this.text = undefined;
    }
  }

  finish(): void {
    const builder = this.#builder;
    const { nodes, edges, attributes } = builder.store;
    for (const key of this.#nodeKeys.values()) applyDefault(key, nodes, builder);
    for (const key of this.#edgeKeys.values()) applyDefault(key, edges, builder);
    for (const name in attributes)
      if (attributes[name] === undefined || attributes[name] === '') delete attributes[name];
    promoteFields(builder);
  }

  #readTag({ names, values, count }: Attributes, table: Table, slot: number): void {
    const builder = this.#builder;
    const isEdge = table === builder.store.edges;
    for (let index = 0; index < count; index++) {
      const name = names[index];
      const value = values[index];
      if (name === 'id' || name === 'source' || name === 'target') continue;
      if (name === 'label') table.labels[slot] = value || undefined;
      else if (name === 'weight' && isEdge)
        builder.store.edges.weights[slot] = Number(valueFor(WEIGHT, value, builder));
      else if (name === 'pid' && !isEdge) builder.setParent(slot, value);
      else if (KEPT.test(name)) builder.set(table, name, slot, numberIfPlain(value));
      if (name === 'timestamps' || name === 'intervals') builder.set(table, 'spells', slot, spellsOf(name, value));
    }
  }

  #readDetail(name: string, attributes: Attributes, table: Table, slot: number): void {
    const builder = this.#builder;
    const isNode = table === builder.store.nodes;
    const value = attributes.get('value');
    switch (name) {
      case 'attvalue': {
        const id = attributes.get('for') ?? attributes.get('id') ?? '';
        const key = (isNode ? this.#nodeKeys : this.#edgeKeys).get(id) ?? { name: id };
        if (attributes.count > 2 && table.attributes.read(key.name, slot) !== undefined) {
          builder.warn('unsupported', `"${key.name}" changes over time. Its last value was kept.`, undefined, key.name);
        }
        return writeValue(key, value ?? '', table, slot, builder);
      }
      case 'position':
        if (isNode) builder.place(slot, attributes.number('x'), attributes.number('y'));
        return builder.set(table, 'z', slot, attributes.number('z') || undefined);
      case 'color': {
        const [red, green, blue, alpha] = ['r', 'g', 'b', 'a'].map((channel) => attributes.number(channel));
        builder.look(
          table,
          isNode ? 'color' : 'line.color',
          slot,
          attributes.get('hex') ?? colorOfChannels(red, green, blue),
        );
        return builder.look(table, isNode ? 'opacity' : 'line.opacity', slot, alpha < 1 ? alpha : undefined);
      }
      case 'size':
      case 'thickness':
        return builder.look(table, isNode ? 'size' : 'line.width', slot, attributes.number('value'));
      case 'shape':
        builder.look(table, 'texture', slot, attributes.get('uri'));
        return builder.look(table, isNode ? 'shape' : 'line.type', slot, (isNode ? shapeNamed : lineTypeNamed)(value));
      case 'parent': {
        const id = attributes.get('for');
        if (!isNode || id === undefined) return;
        if (builder.store.nodes.parents[slot] < 0) return builder.setParent(slot, id);
        return builder.warn('unsupported', 'Some nodes have several parents. The first was kept.', id);
      }
      case 'spell':
      case 'slice': {
        const spell = attributes.names
          .slice(0, attributes.count)
          .map((key, index) => [key, numberIfPlain(attributes.values[index])]);
        const spells = (builder.column(table, 'spells').values[slot] ??= []);
        if (Array.isArray(spells)) spells.push(Object.fromEntries(spell));
      }
    }
  }
}

export async function readGexf(input: TextInput, builder: Builder): Promise<void> {
  const handler = new GexfHandler(builder);
  await new XmlScanner(input, builder, handler).run('gexf');
  handler.finish();
}
