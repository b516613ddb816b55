// Turns a table's rows into the edges of a network with two kinds of node, or with several targets in a cell.
import type { Builder } from '../builder.js';
import type { ColumnPlan } from './column-plan.js';

type EachRow = (onRow: (row: string[]) => void) => Promise<void>;

/** The entries of a cell such as `Ada; Bo` or `['Ada', 'Bo']`, each once. */
export function entriesOf(cell: string, separator: string): string[] {
  const isBracketed = /^\[.*\]$/s.test(cell);
  const entries = (isBracketed ? cell.slice(1, -1) : cell).split(separator).map((entry) => entry.trim());
  return [...new Set(isBracketed ? entries.map((entry) => entry.replace(/^(['"])(.*)\1$/s, '$2')) : entries)].filter(
    Boolean,
  );
}

/** Hands `add` a row for each edge. With `twoMode`, each node also gets the name of its column as its `type`. */
export async function readEnds(
  { ends: [source, target] = [0, 1], headings }: ColumnPlan,
  eachRow: EachRow,
  add: (row: string[]) => void,
  builder: Builder,
): Promise<void> {
  const { twoMode, targetSeparator } = builder.options;
  const { nodes } = builder.store;
  const sources = new Set<string>();
  if (twoMode) await eachRow((row) => sources.add(row[source]));
  const addNode = (id: string, column: number): number => {
    const slot = builder.end(id);
    if (twoMode) builder.column(nodes, 'type').values[slot] ??= headings[column].name;
    return slot;
  };
  await eachRow((row) => {
    const cell = row[target];
    if (!row[source] || !cell) return add(row);
    addNode(row[source], source);
    for (const name of targetSeparator ? entriesOf(cell, targetSeparator) : [cell]) {
      // Person 1 and event 1 are two nodes.
      const id = sources.has(name) ? `${headings[target].name} ${name}` : name;
      addNode(id, target);
      add(row.map((each, column) => (column === target ? id : each)));
    }
  });
}
