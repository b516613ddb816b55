// Results as the store keeps them: columns by slot, and a record for the rest.
import type { Model } from '../model/model.js';
import type { ResultRecord, Store } from '../model/store.js';
import type { Table } from '../model/table.js';
import type { ItemKind } from '../model/types.js';
import { GraphViewerError } from '../support/errors.js';
import { isRecord, setOwn } from '../support/objects.js';
import { copyValue, isPlain } from '../support/values.js';
import { defineLazily, idsAsOfNow, isStale, makerOf } from './result-access.js';
import type { AlgorithmResult, AlgorithmRun, AlgorithmSummary } from './types.js';

/** Follows an algorithm's key, for the column that marks the nodes of a path or match. */
export const HIGHLIGHT = ':highlight';

export type ResultColumns = Partial<Record<'node' | 'edge' | 'highlight', unknown[]>>;

/** Built-ins fill their columns straight from typed arrays, without ever making the Maps. */
export const directColumns = new WeakMap<AlgorithmResult, () => ResultColumns>();

export function columnsOf(store: Store, key: string, result: AlgorithmResult): ResultColumns {
  const refuse = (expected: string): never => {
    throw new GraphViewerError('invalid-result', `Algorithm "${key}" must return ${expected}.`);
  };
  if (!isRecord(result) || result instanceof Map) refuse('an object such as { nodeResults }');
  const column = (kind: 'node' | 'edge'): unknown[] | undefined => {
    const results = result[`${kind}Results`];
    if (results == null) return undefined;
    if (!(results instanceof Map)) refuse(`${kind}Results as a Map by id`);
    const table = store.table(kind);
    const values = new Array<unknown>(table.length);
    for (const [id, value] of results) {
      const slot = table.slotOf(String(id));
      if (slot >= 0) values[slot] = copyValue(value);
    }
    return values;
  };
  return directColumns.get(result)?.() ?? { node: column('node'), edge: column('edge') };
}

/** Replaces all that is kept under `key`. Without a record, that removes it. */
export function writeResults(store: Store, key: string, record?: ResultRecord, columns: ResultColumns = {}): void {
  const write = ({ results }: Table, name: string, values: unknown[] | undefined): void => {
    if (values) results.set(name, { values });
    else if (!results.delete(name)) return;
    store.note((changes) => changes.results.add(name));
  };
  if (record) store.results.set(key, record);
  else store.results.delete(key);
  store.note((changes) => changes.results.add(key));
  write(store.nodes, key, columns.node);
  write(store.edges, key, columns.edge);
  write(store.nodes, key + HIGHLIGHT, columns.highlight);
}

/** Parts the store's summary from the caller's. A list that is not yet built stays so. */
export function copySummary(summary: AlgorithmSummary | undefined): AlgorithmSummary | undefined {
  if (!isPlain(summary) || Array.isArray(summary)) return summary;
  const copy: AlgorithmSummary = {};
  for (const key of Object.keys(summary)) {
    const make = makerOf(summary, key);
    if (make) defineLazily(copy, key, make);
    else setOwn(copy, key, copyValue(summary[key]));
  }
  return copy;
}

export function toRun(
  model: Model,
  store: Store,
  { summary = {}, suggestedStyles, version }: ResultRecord,
  results: (kind: 'node' | 'edge') => ReadonlyMap<string, unknown> | undefined,
): AlgorithmRun {
  const run = {
    summary,
    suggestedStyles,
    get stale() {
      return isStale(model, store, version);
    },
  };
  for (const kind of ['node', 'edge'] as const) defineLazily(run, `${kind}Results`, () => results(kind) ?? new Map());
  return run as AlgorithmRun;
}

export function readResults(model: Model, key: string): AlgorithmRun | undefined {
  const { store } = model;
  const record = store.results.get(key);
  if (!record) return undefined;
  // The Maps are made when first read. By then a compaction may have renumbered the store, so both the values and the
  // ids are taken as they are now.
  const columnOf = (kind: ItemKind) => ({
    values: store.table(kind).results.get(key)?.values,
    idOf: idsAsOfNow(store, kind),
  });
  const columns = { node: columnOf('node'), edge: columnOf('edge') };
  return toRun(model, store, { ...record, summary: copySummary(record.summary) }, (kind) => {
    const { values, idOf } = columns[kind];
    const results = new Map<string, unknown>();
    values?.forEach((value, slot) => value !== undefined && results.set(idOf(slot), copyValue(value)));
    return results;
  });
}
