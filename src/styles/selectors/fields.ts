// Lets an expression read an element's fields straight from the store's columns.
import type { Columns } from '../../model/columns.js';
import { readItem } from '../../model/records.js';
import type { Store } from '../../model/store.js';
import type { Table } from '../../model/table.js';
import type { ItemKind } from '../../model/types.js';
import type { Source } from '../../support/jmespath/compile.js';

export type ReadSlot = (slot: number) => unknown;

/** The elements that an expression runs over. It notes here what it reads, besides their data. */
export interface Scope {
  store: Store;
  kind: ItemKind;
  readsPositions?: boolean;
  /** Their keys, where those are known. */
  readsResults?: true | Set<string>;
}

export function readColumn(columns: Columns, name: string): ReadSlot {
  const column = columns.get(name);
  return column ? (slot) => column.values[slot] : (slot) => columns.read(name, slot);
}

function columnsSource(columns: Columns): Source {
  return { read: (slot) => columns.row(slot), field: (name) => ({ read: readColumn(columns, name) }) };
}

function resultsSource(scope: Scope): Source {
  const { results } = scope.store.table(scope.kind);
  return {
    read(slot: number) {
      scope.readsResults = true;
      return results.row(slot);
    },
    field(key) {
      if (scope.readsResults !== true) scope.readsResults = new Set(scope.readsResults).add(key);
      return { read: readColumn(results, key) };
    },
  };
}

/** Growth and compaction give a table new serials. Until then, no slot changes its id. */
const listedSlots = new WeakMap<unknown[], { serials: Uint32Array; isListed: Uint8Array }>();

/** Looks up each listed id once, where spelling out and hashing the id of every edge would take ten times as long. */
function slotsAmong(table: Table, ids: unknown[]): ReadSlot {
  let known = listedSlots.get(ids);
  if (known?.serials !== table.serials) {
    listedSlots.set(ids, (known = { serials: table.serials, isListed: new Uint8Array(table.length) }));
    for (const id of ids) if (typeof id === 'string') known.isListed[table.slotOf(id)] = 1;
  }
  const { isListed } = known;
  let later: Set<unknown> | undefined;
  return (slot) => (slot < isListed.length ? isListed[slot] === 1 : (later ??= new Set(ids)).has(table.idOf(slot)));
}

function fieldSource(scope: Scope, name: string): Source {
  const { store, kind } = scope;
  const { nodes, edges } = store;
  const table = store.table(kind);
  // A value that did not suit its field was kept as an attribute of that name.
  const attribute = readColumn(table.attributes, name);
  const id = (read: ReadSlot): Source => ({ read, isId: true });
  if (name === 'data') return columnsSource(table.attributes);
  if (name === 'id') return { ...id((slot) => table.idOf(slot)), among: (ids) => slotsAmong(table, ids) };
  if (name === 'label') return id((slot) => table.labelOf(slot) ?? attribute(slot));
  if (name === 'algorithmResults') return resultsSource(scope);
  switch (`${kind} ${name}`) {
    case 'node x':
    case 'node y': {
      scope.readsPositions = true;
      const axis = Number(name === 'y');
      return { read: (slot) => (nodes.isPlaced(slot) ? nodes.positions[2 * slot + axis] : attribute(slot)) };
    }
    case 'node parent':
      return id((slot) => (nodes.parents[slot] < 0 ? attribute(slot) : nodes.ids[nodes.parents[slot]]));
    case 'edge source':
      return id((slot) => nodes.ids[edges.sources[slot]]);
    case 'edge target':
      return id((slot) => nodes.ids[edges.targets[slot]]);
    case 'edge directed':
      return { read: (slot) => edges.directed[slot] === 1 };
    case 'edge weight':
      return {
        read: (slot) =>
          Number.isNaN(edges.weights[slot]) ? (attribute(slot) ?? edges.weightOf(slot)) : edges.weights[slot],
      };
    default:
      return { read: attribute };
  }
}

/** An element as expressions see it: its attributes, flat and under `data`, beside its own fields. */
export function elementSource(scope: Scope): Source {
  return {
    field: (name) => fieldSource(scope, name),
    read(slot: number) {
      scope.readsPositions = scope.readsResults = true;
      const item = readItem(scope.store, scope.kind, slot);
      return { ...item.data, ...Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) };
    },
  };
}
