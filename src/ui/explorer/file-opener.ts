// Loads what the user opens, and remembers where the graph came from.
import type { Graph } from '../../graph.js';
import type { LoadReport } from '../../model/events.js';
import { previewTables, type LoadInput, type LoadOptions } from '../../sources/public.js';
import { GraphViewerError, isAbort } from '../../support/errors.js';
import type { Status } from '../status.js';
import type { Viewer } from '../viewer.js';
import { guessColumns } from './column-guess.js';
import type { Filters } from './filters.js';

/** What opening a file needs of the explorer. */
interface Host {
  readonly viewer: Viewer;
  readonly status: Status;
  readonly filters: Filters;
  readonly runs: Map<string, Record<string, unknown>>;
  opened(): void;
  showQuestion(): void;
  refreshAll(): void;
}

export const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** A file that was chosen in another window is no instance of this one's `File`. Wrapping it copies nothing. */
export const ownFile = (file: File): File => new File([file], file.name, file);

/** Formats whose columns can be chosen. */
const TABLES = /^([ct]sv|edgelist|matrix|xlsx|parquet|arrow)$/;
/** Warnings that say that a table may have been misread. */
const DOUBTS = /^(guessed-|unread-links|header-as-nodes|unlinked-nodes)/;

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** What the names of some files begin with, without folders or extensions. */
function nameFrom(paths: string[]): string | undefined {
  const [first = '', second = first] = paths.map((path) => path.replace(/.*\//, '').replace(/(\.\w+)?(\.gz)?$/, ''));
  const length = first.split('').findIndex((letter, index) => letter !== second[index]);
  // Of "town-nodes" and "town-edges", only whole words count.
  return (length < 0 ? first : first.slice(0, length).replace(/[\W_]*\p{L}*$/u, '')) || undefined;
}

/** Opens the user's files, and holds the questions that may follow. */
export class FileOpener {
  /** Set while the preview of a table waits for its columns to be chosen. */
  question: LoadInput | undefined;
  /** Set while a load with problems waits to be kept. */
  goBack: (() => void) | undefined;
  /** The input of the present graph, if that was a table. */
  table: LoadInput | undefined;
  /** Whether its columns had to be guessed, or look like two kinds of node. */
  isInDoubt = false;
  /** The name of the file that the user opened. Null if that had none. */
  ownName: string | null | undefined;
  readonly #explorer: Host;
  #isOpening = false;

  constructor(explorer: Host) {
    this.#explorer = explorer;
  }

  /** What to call an export. */
  get name(): string | undefined {
    return this.ownName === undefined
      ? nameFrom(this.#addresses.map(({ pathname }) => unescaped(pathname)))
      : (this.ownName ?? undefined);
  }

  get #addresses(): URL[] {
    const { src, data, baseURI } = this.#explorer.viewer;
    const urls = (data || !src ? [] : src.trim().split(/\s+/))
      .filter((part) => URL.canParse(part, baseURI))
      .map((part) => new URL(part, baseURI));
    return urls.filter(({ protocol }) => protocol !== 'data:' && protocol !== 'blob:');
  }

  openFiles(files: FileList | null | undefined): void {
    const own = Array.from(files ?? [], ownFile);
    if (own.length > 0) void this.open(own.length === 1 ? own[0] : own);
  }

  /** Resolves to whether it has loaded. `options` are the user's answer to a preview. */
  async open(input: LoadInput, options?: LoadOptions): Promise<boolean> {
    const explorer = this.#explorer;
    const goBack = this.#remember();
    const files = (input instanceof Blob ? [input] : Object.values(input)).filter((file) => file instanceof File);
    this.question = undefined;
    const report = await this.#load(input, options).catch((error: unknown) => {
      // The choice stays open, beside the error that says what is wrong with it.
      if (options && !isAbort(error)) this.question = input;
      else this.ask(input, error);
    });
    if (report) {
      this.goBack = report.warnings.length > 0 ? goBack : undefined;
      this.ownName = files.length > 0 ? (nameFrom(files.map(({ name }) => name)) ?? null) : undefined;
      this.table = TABLES.test(report.format) ? input : undefined;
      this.isInDoubt = !options && this.table !== undefined && report.warnings.some(({ code }) => DOUBTS.test(code));
      explorer.opened();
      if (!options && !this.isInDoubt && /sv$/.test(report.format)) await this.#lookForTwoKinds(input);
    }
    explorer.refreshAll();
    return Boolean(report);
  }

  /** Puts a graph that was made from the present one in its place, as a step that can be undone. */
  async replaceWith(derived: Graph): Promise<void> {
    const { graph } = this.#explorer.viewer;
    const { ownName, table } = this;
    const goBack = this.#remember();
    await this.#load(derived);
    Object.assign(this, { ownName, table });
    // The earlier graph has a history of its own, which this step is not in.
    graph.addUndoStep({ undo: goBack, redo: () => undefined });
  }

  /** Starts afresh for another graph. */
  forget(): void {
    this.goBack = this.question = undefined;
    if (this.#isOpening) return;
    this.table = this.ownName = undefined;
    this.isInDoubt = false;
  }

  /** Takes in what has become of the page's own `src`. */
  followSource(): void {
    const { viewer, status } = this.#explorer;
    const urls = viewer.src?.startsWith('blob:') ? [viewer.src] : this.#addresses;
    if (urls.length === 0 || this.#isOpening || this.ownName !== undefined) return;
    if (viewer.graph.nodeCount === 0) return status.errors.forEach((error) => this.ask(urls, error));
    if (!TABLES.test(status.loadedFormat ?? '') || this.table) return;
    this.table = urls;
    this.isInDoubt = [...status.warnings.values()].some(({ code }) => DOUBTS.test(code));
  }

  /** Turns the error about a table's columns into a question. The viewer shows any other. */
  ask(input: LoadInput, error: unknown): void {
    if (!(error instanceof GraphViewerError) || error.code !== 'ambiguous-columns') return;
    if ((error.details.columns as string[]).length < 2) return;
    this.#explorer.status.clearErrors(error);
    this.askAgain(input);
  }

  askAgain(input = this.table): void {
    this.question = input;
    this.#explorer.showQuestion();
  }

  async #load(input: LoadInput, options?: LoadOptions): Promise<LoadReport> {
    this.#isOpening = true;
    return this.#explorer.viewer.graph.load(input, options).finally(() => (this.#isOpening = false));
  }

  /** People and events, or a list of authors, load as plain edges without a warning. */
  async #lookForTwoKinds(input: LoadInput): Promise<void> {
    const tables = await previewTables(input).catch(() => []);
    const { twoMode, targetSeparator } = tables.length === 1 ? guessColumns(tables) : ({} as LoadOptions);
    if (this.table === input) this.isInDoubt = Boolean(twoMode || targetSeparator);
  }

  #remember(): () => void {
    const { viewer, filters, runs } = this.#explorer;
    const { graph } = viewer;
    const putBack = graph.retain();
    const { clauses } = filters;
    const ran = [...runs];
    const { ownName, table } = this;
    const { x, y, zoom, fitZoom } = viewer.camera;
    return () => {
      putBack();
      // The explorer and the camera start afresh when they hear of the replacement, which is first in the queue.
      queueMicrotask(() => {
        filters.replace(clauses);
        Object.assign(this, { ownName, table });
        for (const [name, options] of ran) runs.set(name, options);
        if (graph.nodeCount > 0 && zoom !== fitZoom) viewer.camera.set({ x, y, zoom });
      });
    };
  }
}
