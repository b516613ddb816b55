// What `graph.load` takes, and the checks on it.
import * as z from 'zod/mini';
import { formats } from '../formats/format.js';
import type { ReadOptions } from '../formats/options.js';
import type { Progress } from '../model/events.js';

export type FileInput = string | URL | Blob;

/**
 * A URL, a File or a Blob; several of them, or two tables in labelled slots; or an object: `{ nodes, edges }` in any
 * JSON dialect, nested arrays, or a graphology graph.
 */
export type LoadInput = FileInput | readonly FileInput[] | { nodes?: FileInput; edges?: FileInput } | object;

/** How far a load is. */
export interface LoadProgress extends Progress {
  /** How many have been added so far. */
  nodes: number;
  edges: number;
}

/** What `graph.load` takes. */
export interface LoadOptions extends ReadOptions {
  /** A registered format or source. By default, it is told from the content and then the name. */
  format?: string;
  /** `update` makes the data equal to the new data, and keeps the positions and states of what is in both. */
  mode?: 'replace' | 'merge' | 'update';
  /** What an edge to an unknown node does. It creates the node by default. */
  missingNodes?: 'create' | 'skip' | 'error';
  /** With `skip`, an edge without an id is not merged in where the graph has one with the same ends and label. */
  repeatedEdges?: 'keep' | 'skip';
  /** Ends the load, which then rejects with the code `aborted`. */
  signal?: AbortSignal;
  /** Hears how far the load is, up to twenty times a second. */
  onProgress?: (progress: LoadProgress) => void;
}

/** Schemas are made on demand, so that importing the package does no work. */
export function readOptionsShape() {
  const text = z.optional(z.string());
  const flag = z.optional(z.boolean());
  const most = z.optional(
    z.custom<number>((value) => typeof value === 'number' && value >= 0, 'give a number from 0.'),
  );
  const column = z.optional(z.union([z.string(), z.number()]));
  const ownOptions = formats.values().flatMap(({ readOptions = [] }) => readOptions);
  return {
    ...(Object.fromEntries(ownOptions.map((name) => [name, z.optional(z.unknown())])) as object),
    directed: flag,
    limits: z.optional(z.strictObject({ bytes: most, nodes: most, edges: most, attributes: most, depth: most })),
    encoding: text,
    delimiter: z.optional(z.custom<string>((value) => /^[^"\r\n]$/.test(String(value)), 'give one character.')),
    header: flag,
    sourceColumn: column,
    targetColumn: column,
    idColumn: column,
    labelColumn: column,
    weightColumn: column,
    twoMode: flag,
    targetSeparator: z.optional(z.string().check(z.minLength(1))),
    sheet: z.optional(z.union([z.string(), z.array(z.string())])),
    dateOrder: z.optional(z.enum(['day-first', 'month-first'])),
    hierarchy: z.optional(z.union([z.boolean(), z.string()])),
    nodesPath: text,
    edgesPath: text,
    idPath: text,
    sourcePath: text,
    targetPath: text,
  };
}

export function loadOptionsSchema() {
  return z.strictObject({
    ...readOptionsShape(),
    format: z.optional(z.string()),
    mode: z.optional(z.enum(['replace', 'merge', 'update'])),
    missingNodes: z.optional(z.enum(['create', 'skip', 'error'])),
    repeatedEdges: z.optional(z.enum(['keep', 'skip'])),
    signal: z.optional(z.custom<AbortSignal>((value) => value instanceof AbortSignal)),
    onProgress: z.optional(z.custom<LoadOptions['onProgress']>((value) => typeof value === 'function')),
  });
}
