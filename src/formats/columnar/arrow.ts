// Reads Apache Arrow's IPC files and streams, Feather 2 among them, with Flechette.
import { CompressionType, getCompressionCodec, setCompressionCodec, tableFromIPC, type Table } from '@uwdata/flechette';
import type { Builder } from '../builder.js';
import { unpack } from '../decode.js';
import { BINARY_MARKS } from '../signatures.js';
import type { RowTable } from '../tables/row-table.js';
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

export async function readArrow(input: TextInput, builder: Builder): Promise<RowTable[]> {
  if (!BINARY_MARKS.arrow(input.firstBytes)) throw builder.error('this is not an Arrow file or stream.');
  const bytes = new Uint8Array(await (await unpack(input.part, builder)).arrayBuffer());
  if (input.head.startsWith('ARROW1') && new TextDecoder().decode(bytes.subarray(-6)) !== 'ARROW1')
    throw builder.truncated('before its footer');
  const { names, numRows: rowCount, children } = decode(bytes, builder);
  const batches = (): ArrayLike<unknown>[][] => [children.map((column) => column.toArray())];
  return [await tableOfBatches(input, { names: names.map(String), rowCount, batches }, builder)];
}
