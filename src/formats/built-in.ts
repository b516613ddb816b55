// Registers the catalog's formats the way a plug-in registers its own.
import type { ReadableGraph } from '../model/readable-graph.js';
import { BUILT_IN_FORMATS, type BuiltInFormat } from './catalog.js';
import { Format, formats, type FormatClass, type FormatFile, type FormatReadOptions } from './format.js';
import type { GraphData } from './graph-data.js';
import type { ExportOptions } from './options.js';

const builtIns = new Set<FormatClass>();

/** A built-in's reader is also in the worker, and fills columns without going through chunks. A subclass is not one. */
export const isBuiltIn = (format: FormatClass): boolean => builtIns.has(format);

/** The last to be registered comes first. */
export const plugInFormats = (): FormatClass[] =>
  formats
    .values()
    .filter((format) => !isBuiltIn(format))
    .reverse();

function classOf(format: BuiltInFormat): FormatClass {
  const { type, writer } = format;
  class ReadOnly extends Format {
    async *read(file: FormatFile, { signal, ...options }: FormatReadOptions = {}): AsyncGenerator<GraphData> {
      const [{ readFiles }, { toChunks }] = await Promise.all([import('./read.js'), import('./to-chunks.js')]);
      const content = file instanceof Blob ? file : new Uint8Array(await file.arrayBuffer());
      yield* toChunks(await readFiles([{ content, name: file.name }], { ...options, format: type }, { signal }));
    }
  }
  const Class = writer
    ? class extends ReadOnly {
        override async write(graph: ReadableGraph, options: ExportOptions = {}): Promise<string> {
          const [{ writeGraph }, own] = await Promise.all([import('./write/write-graph.js'), writer(options)]);
          return writeGraph(graph, own, type, options);
        }
      }
    : ReadOnly;
  return Object.assign(Class, format);
}

export function registerBuiltInFormats(): void {
  for (const format of BUILT_IN_FORMATS) builtIns.add(Format.register(classOf(format)));
}
