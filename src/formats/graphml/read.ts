// Reads GraphML.
import type { Table } from '../../model/table.js';
import { setOwn } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { decodeEntities, latinEntity, textOfHtml } from '../entities.js';
import { promoteFields } from '../fields.js';
import { colorOfChannels } from '../looks.js';
import type { TextInput } from '../text-input.js';
import { parseBoolean } from '../values.js';
import { applyDefault, keyOf, openEdge, openNode, valueFor, writeValue, type Key } from '../xml/keys.js';
import { markedYUp } from '../xml/own-marks.js';
import { XmlScanner, type Attributes, type XmlHandler } from '../xml/scanner.js';
import { isFromToolWithYUp } from './y-axis.js';
import { isYedElement, readYedElement } from './yed.js';

interface GraphmlKey extends Key {
  domain: string;
  /** Neo4j declares one id twice, for nodes and for edges. */
  twin?: GraphmlKey;
}

/** An open element that can hold data. Without a table it is the graph; with a slot of -1, something that we skip. */
interface Owner {
  table?: Table;
  slot: number;
}

const NOBODY: Owner = { slot: -1 };

class GraphmlHandler implements XmlHandler {
  text: string | undefined;
  readonly #builder: Builder;
  readonly #keys = new Map<string, GraphmlKey>();
  readonly #owners: Owner[] = [];
  /** The direction that each open graph states, where it differs from the outermost one's. */
  readonly #directions: (boolean | undefined)[] = [];
  #key: GraphmlKey | undefined;
  /** How many elements are open inside `<data>` or `<default>`, that one included. */
  #dataDepth = 0;
  #dataHasElements = false;
  /** Values whose key has not been declared yet. Each writes itself. */
  readonly #waiting: (() => void)[] = [];
  #graphs = 0;
  #markedYUp: boolean | undefined;

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  get #owner(): Owner {
    return this.#owners[this.#owners.length - 1] ?? NOBODY;
  }

  open(name: string, attributes: Attributes, parent: string): void {
    const builder = this.#builder;
    const { nodes, edges } = builder.store;
    if (this.#dataDepth > 0) return this.#openInData(name, attributes);
    switch (name) {
      case 'data':
      case 'default':
      case 'desc':
        if (name === 'data') this.#key = this.#keyWithId(attributes.get('key') ?? '', parent);
        else if (parent !== 'key') this.#key = { name: 'description', domain: '' };
        this.#dataDepth = 1;
        this.#dataHasElements = false;
        this.text = '';
        break;
      case 'node': {
        const around = this.#owner.table === nodes ? this.#owner.slot : undefined;
        this.#openOwner(nodes, openNode(attributes, around, builder), attributes);
        break;
      }
      case 'edge': {
        const stated = attributes.get('directed');
        const slot = openEdge(
          attributes,
          stated === undefined ? this.#directions.at(-1) : parseBoolean(stated),
          builder,
        );
        this.#openOwner(edges, slot, attributes);
        break;
      }
      case 'graphml':
        this.#markedYUp = markedYUp(attributes);
        break;
      case 'graph':
        return this.#openGraph(attributes, parent);
      case 'hyperedge':
      case 'port':
        if (name === 'hyperedge') builder.warn('unsupported', 'Hyperedges were skipped.');
        this.#owners.push(NOBODY);
        break;
      case 'key': {
        const id = attributes.get('id') ?? '';
        const list = attributes.get('attr.list');
        const key = keyOf(
          attributes.get('attr.name') ?? id,
          list ? `${list}[]` : attributes.get('attr.type'),
          attributes,
        );
        this.#keys.set(id, (this.#key = { ...key, domain: attributes.get('for') ?? 'all', twin: this.#keys.get(id) }));
      }
    }
  }

  close(name: string): void {
    if (this.#dataDepth > 0) return --this.#dataDepth > 0 ? this.#closeInData(name) : this.#closeData(name);
    if (name === 'graph') this.#directions.pop();
    if (name === 'node' || name === 'edge' || name === 'graph' || name === 'hyperedge' || name === 'port')
      this.#owners.pop();
  }

  finish(): void {
    const builder = this.#builder;
    const { nodes, edges, attributes } = builder.store;
    for (const write of this.#waiting) write();
    for (const key of [...this.#keys.values()].flatMap((each) => (each.twin ? [each.twin, each] : each))) {
      const isFor = (domain: string): boolean => key.domain === domain || key.domain === 'all';
      if (isFor('node')) applyDefault(key, nodes, builder);
      if (isFor('edge')) applyDefault(key, edges, builder);
      if (key.domain === 'graph' && !Object.hasOwn(attributes, key.name)) this.#setOnGraph(key, key.fallback ?? '');
    }
    builder.yPointsUp = this.#markedYUp ?? isFromToolWithYUp(builder.store);
    promoteFields(builder);
    // Gephi writes a colour as three attributes.
    const [reds, greens, blues] = ['r', 'g', 'b'].map((name) => (nodes.attributes.get(name)?.values ?? []) as number[]);
    reds.forEach((red, slot) => builder.look(nodes, 'color', slot, colorOfChannels(red, greens[slot], blues[slot])));
  }

  #keyWithId(id: string, domain: string): GraphmlKey {
    const key = this.#keys.get(id) ?? { name: id, domain: '' };
    return key.twin?.domain === domain ? key.twin : key;
  }

  /** Neo4j and older Gephi put labels on the tag itself. Names with a dot or a prefix are a tool's bookkeeping. */
  #openOwner(table: Table, slot: number, { names, values, count }: Attributes): void {
    this.#owners.push({ table, slot });
    for (let index = 0; slot >= 0 && index < count; index++) {
      const name = names[index];
      if (name === 'id' || name === 'source' || name === 'target' || /[.:]|^(directed|xmlns)$/.test(name)) continue;
      this.#builder.set(table, name, slot, values[index]);
    }
  }

  #openGraph(attributes: Attributes, parent: string): void {
    const builder = this.#builder;
    const stated = attributes.get('edgedefault');
    const directed = stated === undefined ? undefined : /^d/i.test(stated);
    if (parent === 'graphml' && this.#graphs++ === 0) builder.directed = directed;
    else if (parent === 'graphml') builder.warn('several-graphs', 'The file holds several graphs. They were merged.');
    this.#directions.push(directed === builder.directed ? undefined : (directed ?? this.#directions.at(-1)));
    this.#owners.push(parent === 'graphml' ? { slot: 0 } : this.#owner);
  }

  #openInData(name: string, attributes: Attributes): void {
    this.#dataDepth++;
    if (!this.#dataHasElements) {
      // Any other elements are markup around text, which is kept.
      if (!isYedElement(name, attributes.tagPrefix))
        return this.#builder.warn('unsupported', 'Tags inside <data> were left out.', name);
      this.text = undefined;
    }
    this.#dataHasElements = true;
    const { table, slot } = this.#owner;
    if (!table || slot < 0) return;
    if (name === 'NodeLabel' || name === 'EdgeLabel' || name === 'Label.Text') this.text = '';
    else if (name === 'Label') table.labels[slot] ??= attributes.get('Text');
    else readYedElement(name, attributes, table, slot, this.#builder);
  }

  #closeInData(name: string): void {
    if (!name.endsWith('Label') && name !== 'Label.Text') return;
    const { table, slot } = this.#owner;
    const label = this.text?.trim();
    if (table && label)
      table.labels[slot] ??= /^<html>/i.test(label) ? decodeEntities(textOfHtml(label), latinEntity) : label;
    this.text = undefined;
  }

  #closeData(name: string): void {
    const [key, text = ''] = [this.#key, this.text];
    const owner = this.#owner;
    this.text = undefined;
    if (!key || this.#dataHasElements) return;
    if (name === 'default') key.fallback = text;
    else if (name === 'desc' && key.domain) key.description = text.trim();
    else if (name === 'data' && !key.domain)
      this.#waiting.push(() => this.#write(this.#keys.get(key.name) ?? key, text, owner));
    else this.#write(key, text, owner);
  }

  #write(key: Key, text: string, { table, slot }: Owner): void {
    if (slot < 0) return;
    if (table) writeValue(key, text, table, slot, this.#builder);
    else this.#setOnGraph(key, text);
  }

  #setOnGraph(key: Key, text: string): void {
    const value = valueFor(key, text, this.#builder);
    if (value !== undefined) setOwn(this.#builder.store.attributes, key.name, value);
  }
}

export async function readGraphml(input: TextInput, builder: Builder): Promise<void> {
  const handler = new GraphmlHandler(builder);
  await new XmlScanner(input, builder, handler).run('graphml');
  handler.finish();
}
