// `graph.export`: checks the options, and hands the graph to the format.
import * as z from 'zod/mini';
import { graphHolding, modelOf, type ReadableGraph } from '../model/readable-graph.js';
import { asGraphViewerError, GraphViewerError, type Warning } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { parseOptions } from '../support/options.js';
import { isBuiltIn } from './built-in.js';
import { formats, isWritable, listFormats, type FileContent, type FormatClass } from './format.js';
import type { ExportOptions } from './options.js';
import { shownLooksOf, snapshot } from './write/snapshot.js';

function writableFormat(type: string): FormatClass {
  const format = formats.find(type);
  if (format && isWritable(format)) return format;
  const names = listFormats().map(({ name }) => name);
  const message = format
    ? `The format "${type}" can be read but not written. Choose from: ${names.join(', ')}.`
    : `Unknown export format "${type}". ${suggestName(String(type), names)}`;
  throw new GraphViewerError('unknown-format', message);
}

function checkOptions({ type, dialects, writeOptions: own = [] }: FormatClass, given?: ExportOptions): ExportOptions {
  const misplaced = given?.dialect && !dialects ? 'dialect' : given?.table && !own.includes('table') && 'table';
  if (misplaced) throw new GraphViewerError('invalid-options', `Export options: ${type} has no "${misplaced}".`);
  const schema = z.strictObject({
    ...Object.fromEntries(own.map((name) => [name, z.optional(z.unknown())])),
    dialect: z.optional(z.enum(dialects ?? [])),
    table: z.optional(z.enum(['nodes', 'edges'])),
    visibleOnly: z.optional(z.boolean()),
    styled: z.optional(z.boolean()),
    onWarning: z.optional(z.custom((value) => typeof value === 'function')),
  });
  return parseOptions(schema, given, 'Export options') as ExportOptions;
}

export async function exportGraph(graph: ReadableGraph, type: string, given?: ExportOptions): Promise<FileContent> {
  const Class = writableFormat(type);
  const options = checkOptions(Class, given);
  const model = modelOf(graph);
  const onWarning = (warning: Warning): void => {
    options.onWarning?.(warning);
    model.events.emit('graph-warning', warning);
  };
  // A built-in takes its own copy. For a plug-in, this one makes the option hold without its doing anything.
  const needsCopy = options.visibleOnly && !isBuiltIn(Class);
  try {
    const written = needsCopy ? graphHolding(graph, snapshot(model, true, shownLooksOf(graph, options))) : graph;
    const content = await new Class().write?.(written, { ...options, onWarning });
    if (typeof content === 'string' || content instanceof Uint8Array || content instanceof Blob) return content;
    throw new Error('its "write" gave neither text, a Uint8Array nor a Blob.');
  } catch (error) {
    throw asGraphViewerError(error, 'export-failed', `The graph cannot be written as ${type}`);
  }
}
