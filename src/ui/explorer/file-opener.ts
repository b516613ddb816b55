import type { LoadInput, LoadOptions } from '../../sources/public.js';
import { GraphViewerError, isAbort } from '../../support/errors.js';
import type { Status } from '../status.js';
import type { Viewer } from '../viewer.js';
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

/** Opens the user's files, and holds the two questions that may follow. */
export class FileOpener {
  /** Set while a table waits to be told its source and target. */
  question: { input: LoadInput; columns: string[] } | undefined;
  /** Set while a load with problems waits to be kept. */
  goBack: (() => void) | undefined;
  readonly #explorer: Host;

  constructor(explorer: Host) {
    this.#explorer = explorer;
  }

  openFiles(files: FileList | null | undefined): void {
    const own = Array.from(files ?? [], ownFile);
    if (own.length > 0) void this.open(own.length === 1 ? own[0] : own);
  }

  async open(input: LoadInput, options?: LoadOptions): Promise<void> {
    const explorer = this.#explorer;
    const goBack = this.#remember();
    this.question = undefined;
    try {
      const { warnings } = await explorer.viewer.graph.load(input, options);
      this.goBack = warnings.length > 0 ? goBack : undefined;
      explorer.opened();
    } catch (error) {
      if (!isAbort(error)) this.ask(input, error);
    }
    explorer.refreshAll();
  }

  /** Turns the error about a table's columns into a question. The viewer shows any other. */
  ask(input: LoadInput, error: unknown): void {
    if (!(error instanceof GraphViewerError) || error.code !== 'ambiguous-columns') return;
    const columns = error.details.columns as string[];
    if (columns.length < 2) return;
    this.question = { input, columns };
    this.#explorer.status.clearErrors(error);
    this.#explorer.showQuestion();
  }

  #remember(): () => void {
    const { viewer, filters, runs } = this.#explorer;
    const { graph } = viewer;
    const putBack = graph.retain();
    const { clauses } = filters;
    const ran = [...runs];
    const { x, y, zoom, fitZoom } = viewer.camera;
    return () => {
      putBack();
      // The explorer and the camera start afresh when they hear of the replacement, which is first in the queue.
      queueMicrotask(() => {
        filters.replace(clauses);
        for (const [name, options] of ran) runs.set(name, options);
        if (graph.nodeCount > 0 && zoom !== fitZoom) viewer.camera.set({ x, y, zoom });
      });
    };
  }
}
