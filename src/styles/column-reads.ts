// The work of `getIds` and `getValues`.
import * as z from 'zod/mini';
import type { Model } from '../model/model.js';
import type { ItemKind } from '../model/types.js';
import { parseOptions } from '../support/options.js';
import { copyValue } from '../support/values.js';
import { bindField } from './selectors/selector.js';
import { parseExpression } from '../support/jmespath/syntax.js';

/** The options of `getIds` and `getValues`. */
export interface ColumnOptions {
  /** Leaves out whatever is filtered out or folded away. */
  visibleOnly?: boolean;
}

/** One value for each node or edge, in their order, without making an object for any. */
export function readValues(model: Model, kind: ItemKind, field: string, options?: ColumnOptions): unknown[] {
  const schema = z.strictObject({
    kind: z.enum(['node', 'edge']),
    field: z.string(),
    visibleOnly: z.optional(z.boolean()),
  });
  const { visibleOnly } = parseOptions(schema, { ...options, kind, field }, 'Reading a column');
  const { store } = model;
  const table = store.table(kind);
  const isWanted = visibleOnly ? model.view.shown()[`${kind}s`] : table.alive;
  const read = bindField(parseExpression(field, 'Field'), { store, kind });
  const values = new Array<unknown>(table.count);
  let count = 0;
  for (let slot = 0; slot < table.length; slot++)
    if (isWanted[slot]) values[count++] = copyValue(read(slot)) ?? undefined;
  values.length = count;
  return values;
}
