// Reads Apache Arrow's IPC files and streams, Feather 2 among them, with Flechette.
import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type Batch,
  Column,
  type Table,
} from '@uwdata/flechette';
import type { Builder } from '../builder.js';
import { unpack } from '../decode.js';
import { BINARY_MARKS } from '../signatures.js';
import { EncodedText } from '../tables/encoded-text.js';
import type { RowTable, TypedColumn } from '../tables/row-table.js';
import type { TextInput } from '../text-input.js';
import { tableOfBatches } from './batch-table.js';
import { unpackLz4Frame } from './lz4.js';
import { unpackZstd, withinLimit } from './unpacking.js';

const CODECS = [
  [CompressionType.LZ4_FRAME, unpackLz4Frame],
  [CompressionType.ZSTD, unpackZstd],
] as const;

/** Flechette keeps its codecs for the whole app, which may have set its own. */
function decode(bytes: Uint8Array, builder: Builder): Table {
  const limited = withinLimit(builder);
  const former = CODECS.map(([type]) => getCompressionCodec(type));
  for (const [type, codec] of CODECS) setCompressionCodec(type, { decode: limited(codec), encode: (plain) => plain });
  try {
    return tableFromIPC(bytes, { useBigInt: true, useDate: true });
  } finally {
    CODECS.forEach(([type], position) => setCompressionCodec(type, former[position]!));
  }
}

const holdsValue = (batch: Batch<unknown>, row: number): boolean => batch.nullCount === 0 || batch.isValid(row);

/** Undefined unless it is text, or a dictionary of text that came in one piece. */
function encodedText(batch: Batch<unknown>): EncodedText | undefined {
  const { dictionary } = batch as { dictionary?: Column<unknown> };
  const texts = dictionary?.data.length === 1 ? dictionary.data[0] : batch;
  if (texts.type.typeId !== Type.Utf8 && texts.type.typeId !== Type.LargeUtf8) return undefined;
  const { offsets, values } = texts;
  return new EncodedText(batch.length, (row, span) => {
    const at = texts === batch ? row : Number(batch.values[row]);
    const isValid = holdsValue(batch, row) && holdsValue(texts, at);
    span.bytes = values as Uint8Array;
    span.start = isValid ? Number(offsets[at]) : 0;
    span.end = isValid ? Number(offsets[at + 1]) : 0;
    if (!(span.start >= 0 && span.start <= span.end && span.end <= values.length))
      throw new Error('Its text is damaged.');
  });
}

export async function readArrow(input: TextInput, builder: Builder): Promise<RowTable[]> {
  if (!BINARY_MARKS.arrow(input.firstBytes)) throw builder.error('this is not an Arrow file or stream.');
  const bytes = new Uint8Array(await (await unpack(input.part, builder)).arrayBuffer());
  if (input.head.startsWith('ARROW1') && new TextDecoder().decode(bytes.subarray(-6)) !== 'ARROW1')
    throw builder.truncated('before its footer');
  const { names, numRows: rowCount, children } = decode(bytes, builder);
  function* batches(): Generator<TypedColumn[]> {
    for (const position of children[0]?.data.keys() ?? [])
      yield children.map(({ data }) => encodedText(data[position]) ?? new Column([data[position]]).toArray());
  }
  return [await tableOfBatches(input, { names: names.map(String), rowCount, batches }, builder)];
}
