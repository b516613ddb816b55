// Reads files of the built-in formats, or an object, into a store of their own.
import { asMemoryError, GraphViewerError, messageOf } from '../support/errors.js';
import { Builder, type Piece } from './builder.js';
import { textTableReader } from './catalog.js';
import { detectFormat } from './detect.js';
import { readJsonValue } from './json/json-value.js';
import { checkLoad } from './last-check.js';
import type { FilePart, ReadRequest } from './options.js';
import type { RowTable } from './tables/row-table.js';
import { TextInput } from './text-input.js';

export { isPacked } from './decode.js';

export interface ReadContext {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** A fault that no reader foresaw, such as an exhausted stack, still names its place. */
function explain(error: unknown, builder: Builder): GraphViewerError {
  if (error instanceof GraphViewerError) return error;
  const unreadable = Object.assign(builder.error(`it cannot be read. ${messageOf(error)}`), { cause: error });
  return asMemoryError(error, builder.file || 'The data') ?? unreadable;
}

export async function readFile(input: TextInput, builder: Builder): Promise<RowTable[]> {
  builder.enter(input.part.name);
  await input.open();
  const format = detectFormat(input, builder);
  input.format = format?.type;
  builder.format = format?.type ?? '';
  const read = await (format?.reader ?? textTableReader)();
  const tables = await read(input, builder);
  builder.endFile();
  return tables ?? [];
}

/** Reads files into one piece, on this thread. */
export async function readFiles(parts: FilePart[], request: ReadRequest, context: ReadContext = {}): Promise<Piece> {
  const builder = new Builder(request, context.signal);
  builder.fileCount = parts.length;
  const fractions = parts.map(() => 0);
  const inputs = parts.map(
    (part, position) =>
      new TextInput(part, builder, (fraction) => {
        fractions[position] = fraction;
        context.onProgress?.(fractions.reduce((sum, each) => sum + each) / parts.length);
      }),
  );
  try {
    const tables: RowTable[] = [];
    for (const input of inputs) tables.push(...(await readFile(input, builder)));
    if (tables.length > 0) await (await import('./tables/read-tables.js')).readTables(tables, builder);
    checkLoad(builder);
    return builder.finish();
  } catch (error) {
    throw explain(error, builder);
  } finally {
    for (const input of inputs) await input.close();
  }
}

/** Reads an object in any JSON dialect, or a graphology graph. `chunk` names it, if it is only part of a load. */
export async function readObject(
  value: unknown,
  request: ReadRequest,
  { signal }: ReadContext = {},
  chunk?: string,
): Promise<Piece> {
  const builder = new Builder(request, signal);
  builder.file = chunk ?? '';
  builder.fileCount = chunk === undefined ? 1 : 0;
  try {
    const format = await readJsonValue(value, builder);
    if (chunk === undefined) checkLoad(builder);
    return builder.finish(format);
  } catch (error) {
    throw explain(error, builder);
  }
}
