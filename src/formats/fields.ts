// Finds labels, weights and positions among plain attributes.
import { isId } from '../model/records.js';
import type { Table } from '../model/table.js';
import type { Builder } from './builder.js';
import { parseNumber } from './values.js';

function nameIn(table: Table, wanted: string): string | undefined {
  return table.attributes.has(wanted)
    ? wanted
    : [...table.attributes.keys()].find((name) => name.toLowerCase() === wanted);
}

const valuesOf = (table: Table, name: string | undefined): unknown[] =>
  (name === undefined ? undefined : table.attributes.get(name)?.values) ?? [];

const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' ? (parseNumber(value) ?? NaN) : NaN;

/** Offers each value of the column called `wanted`, in any case, to `use`. Those that it takes leave the column. */
function move(table: Table, wanted: string, use: (value: unknown, slot: number) => boolean): void {
  const name = nameIn(table, wanted);
  const values = valuesOf(table, name);
  let left = 0;
  for (let slot = 0; slot < values.length; slot++) {
    if (values[slot] === undefined) continue;
    if (use(values[slot], slot)) values[slot] = undefined;
    else left++;
  }
  if (name !== undefined && left === 0) table.attributes.delete(name);
}

/** Where a format has only attributes, those called label, weight, x and y are the fields of the same names. */
export function promoteFields(builder: Builder): void {
  const { nodes, edges } = builder.store;
  move(edges, 'weight', (value, slot) => {
    if (Number.isNaN(edges.weights[slot])) edges.weights[slot] = numberOf(value);
    return edges.weights[slot] === numberOf(value);
  });
  for (const table of [nodes, edges]) {
    move(table, 'label', (label, slot) => {
      if (isId(label) && label !== '') table.labels[slot] ??= String(label);
      return label === '' || (isId(label) && table.labels[slot] === String(label));
    });
    // The model falls back only to a name, a colour or a size that is spelt in lower case.
    const spelt = (wanted: string): unknown[] =>
      table.attributes.has(wanted) ? [] : valuesOf(table, nameIn(table, wanted));
    spelt('name').forEach((name, slot) => isId(name) && (table.labels[slot] ??= String(name)));
    spelt('color').forEach((color, slot) => {
      if (/^(#|rgb)/.test(String(color))) builder.look(table, table === nodes ? 'color' : 'line.color', slot, color);
    });
    if (table === nodes) spelt('size').forEach((size, slot) => builder.look(nodes, 'size', slot, numberOf(size)));
    else
      spelt('value').forEach(
        (value, slot) => Number.isNaN(edges.weights[slot]) && (edges.weights[slot] = numberOf(value)),
      );
  }

  const ys = valuesOf(nodes, nameIn(nodes, 'y'));
  move(nodes, 'x', (x, slot) => {
    if (nodes.isPlaced(slot)) return false;
    builder.place(slot, numberOf(x), numberOf(ys[slot]));
    if (nodes.isPlaced(slot)) ys[slot] = undefined;
    return nodes.isPlaced(slot);
  });
  move(nodes, 'y', () => false);
}
