// What every reader fills, and what it gives the loader.
import type { Column } from '../model/columns.js';
import { generatedEdgeId } from '../model/edge-table.js';
import { Store } from '../model/store.js';
import type { Table } from '../model/table.js';
import { resized } from '../support/arrays.js';
import { GraphViewerError, throwIfAborted, type Warning } from '../support/errors.js';
import { timeSlicer } from '../support/pause.js';
import { checkLimit, DEFAULT_LIMITS, type Limits, type ReadRequest } from './options.js';
import { quote, Warnings } from './warnings.js';

/** What one file, object or chunk held, in a store of its own. */
export interface Piece {
  format: string;
  store: Store;
  /** By node slot: 0 if the input listed the node, -1 if it was only a parent, else where an edge first named it. */
  mentions: Int32Array;
  /** Goes before a number from `mentions`, as in "edges.csv, line". */
  mentionUnit: string;
  /** False for a bare list of edges, whose nodes nobody misses. */
  listsNodes: boolean;
  /** By edge slot: 1 where neither the input nor an option stated the direction. */
  defaultDirections?: Uint8Array;
  warnings: Warning[];
  /** The column or key that made the data a tree. */
  hierarchy?: string;
  /** The style layers of our own document. */
  styles?: unknown;
}

/** In the column of directions, until the end of the file settles it. */
const UNSTATED = 2;
const ONLY_A_PARENT = -1;
/** The limit of the `tree` layout. */
const MOST_NODES_AS_TREE = 250_000;

/** Fills a fresh store for a reader, and sees to ids, limits, and the places named in errors and warnings. */
export class Builder {
  readonly store: Store;
  readonly options: ReadRequest;
  readonly warnings = new Warnings();
  /** Where the reader is: `unit` is "line", or "node" or "edge" where entries are counted. 0 is nowhere. */
  file = '';
  unit = 'line';
  line = 0;
  /** What the input says of its edges as a whole. It may say so after listing them. */
  directed: boolean | undefined;
  /** The format to report. */
  format = '';
  /** How many files the load has. A whole object counts as one, and a chunk from a source as none. */
  fileCount = 0;
  /** The column or key that made the data a tree. */
  hierarchy: string | undefined;
  /** Nothing in our own document is guessed at, so nothing needs checking. */
  isOwnDocument = false;
  /** Set for a file whose y points up, where ours points down. `place` then turns it over. */
  yPointsUp = false;
  styles: unknown;
  readonly #limits: Limits;
  readonly #signal: AbortSignal | undefined;
  readonly #slice = timeSlicer(40);
  readonly #mentions: number[] = [];
  #mentionUnit = '';
  #listsNodes = false;
  #defaultDirections: Uint8Array | undefined;

  constructor(options: ReadRequest, signal?: AbortSignal) {
    this.options = options;
    this.#signal = signal;
    this.#limits = { ...DEFAULT_LIMITS, ...options.limits };
    this.store = new Store({ directed: options.directedByDefault });
  }

  /** Starts on a file, which messages then name. */
  enter(file: string): void {
    Object.assign(this, { file, unit: 'line', line: 0 });
  }

  /** Await it now and then in a long loop. */
  async pause(): Promise<void> {
    await this.#slice();
    throwIfAborted(this.#signal);
  }

  check(limit: keyof Limits, amount: number): void {
    if (!(amount <= this.#limits[limit])) checkLimit(this.options, limit, amount, this.#place() || 'The data');
  }

  error(message: string, code = 'invalid-file', details: Record<string, unknown> = {}): GraphViewerError {
    const line = this.unit === 'line' && this.line > 0 ? this.line : undefined;
    return new GraphViewerError(code, `${this.#place() || 'The data'}: ${message}`, {
      details: { file: this.file, line, ...details },
    });
  }

  /** `where` completes "the file ends", as in "inside a quoted cell". */
  truncated(where: string): GraphViewerError {
    return this.error(`the file ends ${where}. It seems to be truncated.`, 'truncated-file');
  }

  warn(code: string, message: string, value?: unknown, column?: string): void {
    const example = [this.#place(), value === undefined ? '' : quote(value)].filter(Boolean).join(': ');
    this.warnings.add(code, message, example || undefined, column);
  }

  /** -1 for an id that has not come up. */
  slotOf(id: string): number {
    return this.store.nodes.slotOf(id);
  }

  /** False for a node that only an edge or a member has named. */
  isListed(slot: number): boolean {
    return this.#mentions[slot] === 0;
  }

  /** Lists a node. */
  node(id: string): number {
    this.#listsNodes = true;
    let slot = this.store.nodes.slotOf(id);
    if (slot < 0) slot = this.#append(id, 0);
    else if (this.#mentions[slot] !== 0) this.#mentions[slot] = 0;
    else this.warn('duplicate-node', 'Some node ids are listed more than once. Their entries were merged.', id);
    return slot;
  }

  /** The node at an edge's end, which may be listed later. */
  end(id: string): number {
    const slot = this.store.nodes.slotOf(id);
    if (slot >= 0) return slot;
    this.#mentionUnit ||= this.#unitInFile();
    return this.#append(id, this.line || 1);
  }

  setParent(slot: number, id: string): void {
    let parent = this.store.nodes.slotOf(id);
    if (parent < 0) parent = this.#append(id, ONLY_A_PARENT);
    this.store.setParent(slot, parent);
  }

  edge(source: number, target: number, directed?: boolean, id?: string): number {
    const { edges } = this.store;
    if (edges.length >= this.#limits.edges) this.check('edges', edges.length + 1);
    if (id !== undefined) {
      if (edges.slotOf(id) >= 0) {
        this.warn('duplicate-edge', 'Some edge ids are used more than once. The later edges got new ids.', id);
        id = undefined;
      } else if (id[0] === '_' && id === generatedEdgeId(edges.nextSerial)) id = undefined;
    }
    const slot = edges.append(source, target, directed === true, id);
    if (directed === undefined) edges.directed[slot] = UNSTATED;
    return slot;
  }

  skipEdge(value?: unknown): void {
    this.warn('invalid-edge', 'Edges without a source or a target were skipped.', value);
  }

  skipNode(value?: unknown): void {
    this.warn('invalid-node', 'Nodes without an id were skipped.', value);
  }

  place(slot: number, x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) return;
    this.store.nodes.positions[2 * slot] = x;
    this.store.nodes.positions[2 * slot + 1] = this.yPointsUp ? 0 - y : y;
  }

  column(table: Table, name: string): Column {
    const known = table.attributes.get(name);
    if (known) return known;
    this.check('attributes', table.attributes.size + 1);
    return table.attributes.ensure(name);
  }

  set(table: Table, name: string, slot: number, value: unknown): void {
    if (value != null) this.column(table, name).values[slot] = value instanceof Date ? value.toJSON() : value;
  }

  /** Sets an element's own appearance. A missing value, NaN or empty text sets nothing. */
  look(table: Table, path: string, slot: number, value: unknown): void {
    if (value !== '' && !Number.isNaN(value)) table.looks.write(path, slot, value);
  }

  /** Gives the edges so far that state no direction the input's, and forgets what the input said of itself. */
  endFile(): void {
    const { directed, length } = this.store.edges;
    const fallback = Number(this.options.directed ?? this.directed ?? this.store.options.directed);
    const isStated = (this.options.directed ?? this.directed) !== undefined;
    const defaults = isStated ? undefined : resized(this.#defaultDirections ?? new Uint8Array(0), length);
    for (let slot = 0; slot < length; slot++) {
      if (directed[slot] !== UNSTATED) continue;
      directed[slot] = fallback;
      if (defaults) defaults[slot] = 1;
    }
    this.#defaultDirections = defaults ?? this.#defaultDirections;
    this.directed = undefined;
    this.yPointsUp = false;
  }

  finish(format = this.format): Piece {
    this.endFile();
    const { nodes, edges, presentation } = this.store;
    if (this.hierarchy !== undefined && edges.count < nodes.count && nodes.count <= MOST_NODES_AS_TREE) {
      this.store.presentation = { layout: 'tree', ...presentation };
    }
    return {
      format,
      store: this.store,
      mentions: new Int32Array(this.#mentions),
      mentionUnit: this.#mentionUnit,
      listsNodes: this.#listsNodes,
      defaultDirections: this.#defaultDirections,
      warnings: this.warnings.list(),
      hierarchy: this.hierarchy,
      styles: this.styles,
    };
  }

  #append(id: string, mention: number): number {
    const { nodes } = this.store;
    if (nodes.length >= this.#limits.nodes) this.check('nodes', nodes.length + 1);
    this.#mentions.push(mention);
    return nodes.append(id);
  }

  #unitInFile(): string {
    return this.file ? `${this.file}, ${this.unit}` : this.unit;
  }

  #place(): string {
    return this.line > 0 ? `${this.#unitInFile()} ${this.line}` : this.file;
  }
}
