// Shows typed columns as a `RowTable`, so that they are given their roles as any table's are.
import type { AttributeType } from '../../model/types.js';
import type { Builder } from '../builder.js';
import { DEFAULT_LIMITS } from '../options.js';
import { EncodedText } from '../tables/encoded-text.js';
import { SAMPLE_ROWS, type Batch, type RowTable, type TypedColumn } from '../tables/row-table.js';
import { rowAt } from '../tables/typed-cells.js';
import type { TextInput } from '../text-input.js';

export interface Batches {
  names: string[];
  rowCount: number;
  /** Decodes the file from its start. Each batch has the values of some rows, by column. */
  batches(): AsyncIterable<TypedColumn[]> | Iterable<TypedColumn[]>;
}

/** A few milliseconds of work between pauses. */
const ROWS_PER_BATCH = 1 << 13;
/** Where pandas keeps the numbers of its rows. */
const ROW_NUMBERS = '__index_level_0__';

/** Undefined leaves it to the cells' text, as in a CSV file. */
function typeOf(name: string, values: TypedColumn = []): AttributeType | undefined {
  const isFilled = (each: unknown): boolean => each != null && !(Array.isArray(each) && each.length === 0);
  const value: unknown = values instanceof EncodedText ? '' : Array.prototype.find.call(values, isFilled);
  // Text in these two may stand for a number or a direction.
  if (typeof value === 'string') return /^(weight|type)$/i.test(name) ? undefined : 'string';
  // An integer of 64 bits may be too long for a number, unless it is a weight.
  if (typeof value === 'number' || (typeof value === 'bigint' && name === 'weight')) return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'date';
  if (value instanceof Uint8Array) return 'string';
  if (typeof value !== 'object') return undefined;
  return Array.isArray(value) && typeof value[0] === 'string' ? 'string[]' : 'json';
}

export async function tableOfBatches(input: TextInput, file: Batches, builder: Builder): Promise<RowTable> {
  const { rowCount } = file;
  if (rowCount > (builder.options.limits?.nodes ?? DEFAULT_LIMITS.nodes)) builder.check('edges', rowCount);
  builder.check('bytes', rowCount * file.names.length);
  const isKept = (_: unknown, column: number): boolean => file.names[column] !== ROW_NUMBERS;
  const names = file.names.filter(isKept);

  // The batches that the sample took are decoded once, and the first pass goes on from them.
  const start = async function* (): AsyncGenerator<TypedColumn[]> {
    for await (const columns of file.batches()) yield columns.filter(isKept);
  };
  let rest: AsyncGenerator<TypedColumn[]> | undefined = start();
  const first: TypedColumn[][] = [];
  const sample = [names];
  for (let next; sample.length < SAMPLE_ROWS && !(next = await rest.next()).done;) {
    const columns = next.value;
    first.push(columns);
    for (let row = 0; row < columns[0]?.length && sample.length < SAMPLE_ROWS; row++) sample.push(rowAt(columns, row));
  }

  async function eachBatch(onBatch: (batch: Batch) => void): Promise<void> {
    const sources = rest ? [first, rest] : [start()];
    rest = undefined;
    let before = 0;
    builder.unit = 'row';
    for (const source of sources) {
      for await (const columns of source) {
        const length = columns[0]?.length ?? 0;
        for (let from = 0; from < length; from += ROWS_PER_BATCH) {
          onBatch({ columns, from, to: Math.min(length, from + ROWS_PER_BATCH), before });
          await builder.pause();
        }
        before += length;
      }
    }
  }

  function eachRow(onRow: (row: string[]) => void): Promise<void> {
    onRow(names);
    return eachBatch(({ columns, from, to, before }) => {
      for (let row = from; row < to; row++) {
        builder.line = before + row + 1;
        onRow(rowAt(columns, row));
      }
    });
  }

  const { name, role: slot } = input.part;
  const types = names.map((column, position) => typeOf(column, first[0]?.[position]));
  const isAll = rowCount < SAMPLE_ROWS;
  return { name, slot, format: builder.format, sample, isAll, delimiter: ',', eachRow, typed: { types, eachBatch } };
}
