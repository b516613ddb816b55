// What GraphML and GEXF have in common: declared attributes, and the tags of nodes and edges.
import type { Table } from '../../model/table.js';
import type { AttributeType } from '../../model/types.js';
import type { Builder } from '../builder.js';
import { isCode, parseTyped, typeNamed } from '../values.js';
import type { Attributes } from './scanner.js';

/** An attribute as GraphML's `<key>` or GEXF's `<attribute>` declares it. */
export interface Key {
  name: string;
  /** Undefined for text, which may yet turn out to be dates. */
  type?: AttributeType;
  /** The style path, if the values are our own record of an element's appearance. */
  look?: string;
  fallback?: string;
  description?: string;
}

/** Our own files say in `gv:` attributes what the format's types cannot. */
export function keyOf(name: string, typeName: string | undefined, attributes: Attributes): Key {
  const type = typeNamed(attributes.get('gv:type') ?? typeName ?? '');
  return { name, type: type === 'string' ? undefined : type, look: attributes.get('gv:look') };
}

/** Undefined for empty text, and for text that is not of the key's type. */
export function valueFor({ name, type }: Key, text: string, builder: Builder): unknown {
  if (type === undefined) return text === '' || (text[0] === '\n' && text.trim() === '') ? undefined : text;
  // A long that a double would round stays text.
  if (type === 'number' && text.length > 15 && /^-?[1-9]\d*$/.test(text) && isCode(text)) return text;
  const value = parseTyped(text, type);
  if (value === undefined && !/^(nan)?$/i.test(text.trim())) {
    builder.warn('bad-cell', `Values of "${name}" that are not of type ${type} were left out.`, text, name);
  }
  return value;
}

export function writeValue(key: Key, text: string, table: Table, slot: number, builder: Builder): void {
  const value = valueFor(key, text, builder);
  if (value === undefined) return;
  if (key.look) return builder.look(table, key.look, slot, value);
  const column = builder.column(table, key.name);
  column.values[slot] = value;
  column.type = key.type;
  column.description = key.description;
}

export function applyDefault(key: Key, table: Table, builder: Builder): void {
  if (!key.fallback) return;
  for (let slot = 0; slot < table.length; slot++) {
    if (table.attributes.read(key.name, slot) === undefined) writeValue(key, key.fallback, table, slot, builder);
  }
}

/** Returns the edge's slot, or -1 if it lacks an end. */
export function openEdge(attributes: Attributes, directed: boolean | undefined, builder: Builder): number {
  const source = attributes.get('source');
  const target = attributes.get('target');
  if (source !== undefined && target !== undefined) {
    return builder.edge(builder.end(source), builder.end(target), directed, attributes.get('id'));
  }
  builder.skipEdge(source ?? target);
  return -1;
}

/** `around` is the slot of the node that this one is nested in. Returns its slot, or -1 if it lacks an id. */
export function openNode(attributes: Attributes, around: number | undefined, builder: Builder): number {
  const id = attributes.get('id');
  if (id === undefined) {
    builder.skipNode();
    return -1;
  }
  const slot = builder.node(id);
  if (around !== undefined && around >= 0) builder.store.setParent(slot, around);
  return slot;
}
