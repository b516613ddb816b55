// The public registry of file formats.
import type { ReadableGraph } from '../model/readable-graph.js';
import { GraphViewerError } from '../support/errors.js';
import { Registry } from '../support/registry.js';
import type { GraphData } from './graph-data.js';
import type { ExportOptions, ReadOptions } from './options.js';

/** What a format reads. Gzip is already unpacked, and `text()` follows the file's encoding. */
export type FormatFile = Pick<File, 'name' | 'size' | 'text' | 'arrayBuffer' | 'stream'>;

/** The load's options, with any of the format's own. */
export interface FormatReadOptions extends ReadOptions {
  /** Aborts when the load ends early. */
  signal?: AbortSignal;
  [own: string]: unknown;
}

/** What a format writes: text, or bytes for a binary format. */
export type FileContent = string | Uint8Array | Blob;

/** A format as `listFormats` describes it. */
export interface FormatInfo {
  /** What `format` options and `graph.export` take. */
  name: string;
  /** For people. */
  title: string;
  /** Without the dot. The first is the one to save with. */
  extensions: string[];
  mediaType: string;
  /** What the `dialect` option of `graph.export` takes; the first is the default. */
  dialects?: string[];
}

/** A format as `Format.list` describes it. */
export interface RegisteredFormat extends FormatInfo {
  /** The same as `name`, as the other registries call it. */
  type: string;
  /** Whether `graph.export` takes it. */
  writable: boolean;
}

/** What `Format.register` takes. See `Format` for each member. */
export interface FormatClass {
  new (): Format;
  type: string;
  extensions?: readonly string[];
  title?: string;
  mediaType?: string;
  dialects?: readonly string[];
  readOptions?: readonly string[];
  writeOptions?: readonly string[];
  detect?(start: string, bytes: Uint8Array): boolean;
}

/** @internal */
export const formats = new Registry<FormatClass>('format');

/** @internal */
export const extensionsOf = ({ extensions = [] }: FormatClass): string[] =>
  extensions.map((extension) => extension.replace(/^\./, '').toLowerCase());

/** @internal */
export const isWritable = (format: FormatClass): boolean => typeof (format.prototype as Format).write === 'function';

function infoOf(format: FormatClass): FormatInfo {
  const { type: name, title = name, mediaType = 'text/plain', dialects } = format;
  return { name, title, extensions: extensionsOf(format), mediaType, ...(dialects && { dialects: [...dialects] }) };
}

/** A kind of file. Extend it, give the class a `type` and `extensions`, and register it. */
export abstract class Format {
  /** Its name, which the option `format` and `graph.export` take. */
  declare static type: string;
  /** Of the files that it reads. The first is the one to save with. */
  declare static extensions?: readonly string[];
  /** For the explorer's lists. The `type` by default. */
  declare static title?: string;
  /** Of the files that it writes. `text/plain` by default. */
  declare static mediaType?: string;
  /** What the `dialect` option of `graph.export` takes; the first is the default. */
  declare static dialects?: readonly string[];
  /** The names of options of its own, which `graph.load` then accepts and passes on. */
  declare static readOptions?: readonly string[];
  /** The same for `graph.export`. */
  declare static writeOptions?: readonly string[];

  /** Whether a file is of this format, whatever its name. It gets about the first 64 kB, as text and as bytes. */
  static detect?(start: string, bytes: Uint8Array): boolean;

  /** Adds a format, or replaces the one of the same `type`. It is asked before those that were registered earlier. */
  static register<Class extends FormatClass>(format: Class): Class {
    const fault = (message: string): Error => new GraphViewerError('invalid-plugin', message);
    if (typeof (format?.prototype as Partial<Format> | undefined)?.read !== 'function')
      throw fault('A format must be a class with a "read" method.');
    const extensions: unknown = format.extensions ?? [];
    if (!Array.isArray(extensions) || extensions.some((extension) => typeof extension !== 'string'))
      throw fault(`The "extensions" of the format "${format.type}" must be a list of strings.`);
    formats.register(format.type, format);
    return format;
  }

  /** A registered class, to call or extend. */
  static get(type: string): FormatClass {
    return formats.get(type);
  }

  /** Every format, also those that can only be read. */
  static list(): RegisteredFormat[] {
    return formats.values().map((format) => ({ type: format.type, ...infoOf(format), writable: isWritable(format) }));
  }

  /** Yields the file's nodes and edges in chunks, as a data source does. */
  abstract read(file: FormatFile, options: FormatReadOptions): AsyncIterable<GraphData>;

  /** Gives a file's content. With `visibleOnly`, `graph` is a copy that holds only what is shown. */
  write?(graph: ReadableGraph, options: ExportOptions & Record<string, unknown>): FileContent | Promise<FileContent>;
}

/** The formats that can be written. */
export function listFormats(): FormatInfo[] {
  return formats.values().filter(isWritable).map(infoOf);
}
