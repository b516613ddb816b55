// Reads Apache Parquet with hyparquet, a row group at a time.
import { gunzipSync } from 'fflate';
import {
  parquetMetadata,
  parquetScan,
  parquetSchema,
  snappyUncompress,
  type FileMetaData,
  type SchemaElement,
} from 'hyparquet';
import type { Builder } from '../builder.js';
import { unpack } from '../decode.js';
import { EncodedText } from '../tables/encoded-text.js';
import type { RowTable, TypedColumn } from '../tables/row-table.js';
import type { TextInput } from '../text-input.js';
import { tableOfBatches } from './batch-table.js';
import { unpackLz4Block } from './lz4.js';
import { unpackZstd, withinLimit, type Unpack } from './unpacking.js';

const CODECS: Record<string, Unpack> = {
  SNAPPY(packed, length) {
    const output = new Uint8Array(length);
    snappyUncompress(packed, output);
    return output;
  },
  GZIP: (packed, length) => gunzipSync(packed, { out: new Uint8Array(length) }),
  ZSTD: unpackZstd,
  LZ4_RAW: unpackLz4Block,
};

function checkChunks({ row_groups: groups }: FileMetaData, builder: Builder): void {
  let size = 0;
  for (const { meta_data: chunk } of groups.flatMap(({ columns }) => columns)) {
    if (!chunk) continue;
    // A run of equal values takes next to no room in the file, but each takes some in memory.
    builder.check('bytes', (size += Math.max(Number(chunk.total_uncompressed_size), Number(chunk.num_values))));
    if (chunk.codec === 'UNCOMPRESSED' || chunk.codec in CODECS) continue;
    const message = `its compression, ${chunk.codec}, cannot be read. Write it with Snappy, Zstandard, gzip or LZ4_RAW.`;
    throw builder.error(message, 'unknown-codec');
  }
}

const isText = ({ type, converted_type, logical_type, repetition_type }: SchemaElement): boolean =>
  type === 'BYTE_ARRAY' &&
  repetition_type !== 'REPEATED' &&
  (converted_type === 'UTF8' || logical_type?.type === 'STRING');

const encodedText = (values: (Uint8Array | null | undefined)[]): EncodedText =>
  new EncodedText(values.length, (row, span) => {
    span.bytes = values[row] ?? span.bytes;
    span.end = values[row]?.length ?? 0;
  });

export async function readParquet(input: TextInput, builder: Builder): Promise<RowTable[]> {
  if (!input.head.startsWith('PAR1')) throw builder.error('this is not a Parquet file.');
  const file = await (await unpack(input.part, builder)).arrayBuffer();
  if (new TextDecoder().decode(file.slice(-4)) !== 'PAR1') throw builder.truncated('before its footer');
  const metadata = parquetMetadata(file);
  checkChunks(metadata, builder);
  const elements = parquetSchema(metadata).children.map(({ element }) => element);
  const names = elements.map(({ name }) => name);

  async function* batches(): AsyncGenerator<TypedColumn[]> {
    const limited = withinLimit(builder);
    const compressors = Object.fromEntries(Object.entries(CODECS).map(([name, codec]) => [name, limited(codec)]));
    const options = { file, metadata, compressors, useOffsetIndex: false };
    const scan = await parquetScan(options);
    const scanOfBytes = await parquetScan({ ...options, parsers: { stringFromBytes: (bytes) => bytes } });
    for (const range of scan.ranges) {
      const columns = [];
      for (const element of elements) {
        const values = await (isText(element) ? scanOfBytes : scan).readColumn({ ...range, column: element.name });
        columns.push(isText(element) ? encodedText(values as Uint8Array[]) : values);
      }
      yield columns;
    }
  }
  return [await tableOfBatches(input, { names, rowCount: Number(metadata.num_rows), batches }, builder)];
}
