// Turns what `graph.load` was given into files, and has them read here, in a worker or by a plug-in.
import * as z from 'zod/mini';
import type { Piece } from '../formats/builder.js';
import { plugInFormats } from '../formats/built-in.js';
import type { GraphData } from '../formats/graph-data.js';
import type { FilePart, ReadOptions, ReadRequest } from '../formats/options.js';
import { parseTask } from '../formats/parse-task.js';
import type * as Readers from '../formats/read.js';
import type { TablePreview } from '../formats/tables/preview.js';
import { unpackPiece, type ListPart } from '../formats/transfer.js';
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { runTask } from '../worker/pool.js';
import { download, resolveUrl } from './fetch.js';
import { readOptionsShape, type FileInput, type LoadInput } from './load-options.js';

/** Below this, starting a worker costs more than it saves. */
const MOST_BYTES_READ_HERE = 300_000;
/** Graph files repeat themselves, and so pack far better than prose. */
const USUAL_PACKING_RATIO = 20;

/** Text that is the file itself, as opposed to a URL. */
export class Content {
  constructor(readonly text: string) {}
}

type Given = FileInput | Content | ArrayBuffer | Uint8Array;

/** Files of a plug-in's format, which come in chunks as a source's data does. */
export interface ChunkedFiles {
  format: string;
  chunks: AsyncIterable<GraphData>;
}

let readers: typeof Readers | undefined;

export async function loadReaders(): Promise<typeof Readers> {
  return (readers ??= await import('../formats/read.js'));
}

const isFile = (value: unknown): value is Given =>
  typeof value === 'string' || [URL, Blob, Content, ArrayBuffer, Uint8Array].some((kind) => value instanceof kind);

/** Undefined for data that is already in memory. */
function filesIn(input: unknown): [Given, FilePart['role']][] | undefined {
  if (isFile(input)) return [[input, undefined]];
  const list: unknown = typeof FileList !== 'undefined' && input instanceof FileList ? [...input] : input;
  if (Array.isArray(list))
    return list.length > 0 && list.every(isFile) ? list.map((file) => [file, undefined]) : undefined;
  if (!isRecord(input)) {
    const found = input == null ? String(input) : `a ${typeof input}`;
    throw new GraphViewerError(
      'invalid-input',
      `Cannot load ${found}. Give a URL, a File, a Blob or { nodes, edges }.`,
    );
  }
  const roles = (['nodes', 'edges'] as const).filter((role) => input[role] != null);
  if (roles.length === 0 || !roles.every((role) => isFile(input[role]))) return undefined;
  return roles.map((role) => [input[role] as Given, role]);
}

async function toPart(file: Given, request: ReadRequest, context: Readers.ReadContext): Promise<FilePart> {
  if (file instanceof Content) return { content: file.text, name: '' };
  if (file instanceof Blob) return { content: file, name: (file as Partial<File>).name ?? '' };
  if (file instanceof ArrayBuffer || file instanceof Uint8Array) return { content: new Uint8Array(file), name: '' };
  const url = resolveUrl(file);
  const name = url.protocol === 'data:' ? '' : url.pathname.slice(url.pathname.lastIndexOf('/') + 1);
  return { content: await download(url, request, context), name };
}

async function readInWorker(parts: FilePart[], request: ReadRequest, context: Readers.ReadContext): Promise<Piece> {
  for (const part of parts) {
    if (!(part.content instanceof Blob)) continue;
    try {
      structuredClone(part.content);
    } catch {
      // Node cannot send a blob that is backed by a file.
      part.content = new Uint8Array(await part.content.arrayBuffer());
    }
  }
  const lists: unknown[][][] = [];
  const onUpdate = (update: number | ListPart): void => {
    if (typeof update === 'number') context.onProgress?.(update);
    else (lists[update.list] ??= []).push(update.values);
  };
  return unpackPiece(await runTask(parseTask, { parts, request }, { signal: context.signal, onUpdate }), lists);
}

async function readBuiltIn(parts: FilePart[], request: ReadRequest, context: Readers.ReadContext): Promise<Piece> {
  const { isPacked, readFiles } = await loadReaders();
  let size = 0;
  for (const { content } of parts)
    size +=
      (content instanceof Blob ? content.size : content.length) * ((await isPacked(content)) ? USUAL_PACKING_RATIO : 1);
  if (size <= MOST_BYTES_READ_HERE) return readFiles(parts, request, context);
  return readInWorker(parts, request, context).catch((error: unknown) => {
    // In a page that was opened from disk, the page can load a script that its workers cannot.
    if (error instanceof GraphViewerError && error.code === 'missing-script') return readFiles(parts, request, context);
    throw error;
  });
}

/** Undefined when every file is of a built-in format. */
async function readWithPlugIns(
  parts: FilePart[],
  request: ReadRequest,
  context: Readers.ReadContext,
): Promise<ChunkedFiles | undefined> {
  if (plugInFormats().length === 0) return undefined;
  const { findPlugIn, readWithPlugIn, toChunks } = await import('../formats/plug-ins.js');
  const plugIns = await Promise.all(parts.map((part) => findPlugIn(part, request)));
  const others = parts.filter((_, position) => !plugIns[position]);
  async function* chunks(): AsyncGenerator<GraphData> {
    if (others.length > 0) yield* toChunks(await readBuiltIn(others, request, context));
    for (const [position, format] of plugIns.entries())
      if (format) yield* readWithPlugIn(format, parts[position], request, context.signal);
  }
  const format = plugIns.find(Boolean)?.type;
  return format === undefined ? undefined : { format, chunks: chunks() };
}

/** The start of each table in the files that `graph.load` would read. It is empty for any other kind of data. */
export async function previewTables(input: LoadInput, options?: ReadOptions): Promise<TablePreview[]> {
  const request = parseOptions(z.strictObject(readOptionsShape()), options, 'previewTables');
  const parts = (filesIn(input) ?? []).map(async ([file, role]) => ({ ...(await toPart(file, request, {})), role }));
  const [{ previewFiles }, ...files] = await Promise.all([import('../formats/tables/preview.js'), ...parts]);
  return previewFiles(files, request);
}

/** Reads anything that `graph.load` takes. */
export async function readInput(
  input: unknown,
  request: ReadRequest,
  context: Readers.ReadContext,
): Promise<Piece | ChunkedFiles> {
  const { signal, onProgress } = context;
  const files = filesIn(input);
  if (!files) {
    if (plugInFormats().some(({ type }) => type === request.format))
      throw new GraphViewerError('invalid-input', `The format "${request.format}" reads files, not an object.`);
    return (await loadReaders()).readObject(input, request, context);
  }

  // Fetching counts for half of the progress.
  const fetched = files.map(() => 0);
  const fetchedShare = (): number => fetched.reduce((sum, each) => sum + each) / files.length / 2;
  const [, ...parts] = await Promise.all([
    loadReaders(),
    ...files.map(async ([file, role], position) => {
      const note = (fraction: number): void => {
        fetched[position] = fraction;
        onProgress?.(fetchedShare());
      };
      return { ...(await toPart(file, request, { signal, onProgress: note })), role };
    }),
  ]);
  const start = fetchedShare();
  const reading = { signal, onProgress: (fraction: number) => onProgress?.(start + (1 - start) * fraction) };
  return (await readWithPlugIns(parts, request, reading)) ?? readBuiltIn(parts, request, reading);
}
