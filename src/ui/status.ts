// The work under way and the problems, for the interface to show.
import type { Graph } from '../graph.js';
import type { Progress } from '../model/events.js';
import type { GraphViewerError, Warning } from '../support/errors.js';
import { Reproducibility } from './reproducibility.js';

/** More cards than this would bury the picture. */
const MOST_ERRORS = 3;
/** A stream could go on warning for ever. */
const MOST_WARNINGS = 100;

const RENDERER_FAILURES = ['no-webgl2', 'renderer-failed'];

/**
 * What a graph is doing and what has gone wrong. It listens from the start, since work may precede any rendering. It
 * fires `change` when an error passes without any event of the graph's.
 */
export class Status extends EventTarget {
  /** By phase, or by name for algorithms: a load changes its name once it knows the format. */
  readonly running = new Map<string, Progress>();
  readonly warnings = new Map<string, Warning>();
  errors: GraphViewerError[] = [];
  /** The errors that have been on show. */
  readonly seen = new WeakSet<GraphViewerError>();
  readonly reproducibility: Reproducibility;
  /** The format of the last load. */
  loadedFormat: string | undefined;
  /** Why there is no picture, for as long as there is none. */
  rendererFailure: GraphViewerError | undefined;

  constructor(graph: Graph) {
    super();
    this.reproducibility = new Reproducibility(graph);
    const warn = (warning: Warning): unknown =>
      this.warnings.size < MOST_WARNINGS && this.warnings.set(warning.message, warning);
    graph.on('graph-warning', warn);
    graph.on('graph-load', ({ warnings, mode, format }) => {
      this.loadedFormat = format;
      if (mode === 'update') this.warnings.clear();
      warnings.forEach(warn);
    });
    graph.on('graph-change', ({ replaced }) => replaced && this.warnings.clear());
    graph.on('graph-error', ({ error }) => {
      if (RENDERER_FAILURES.includes(error.code)) this.rendererFailure = error;
      this.addError(error);
    });
    graph.on('graph-progress', (progress) => {
      const key = progress.phase === 'algorithm' ? progress.name : progress.phase;
      if (key === 'load' && !progress.done && !this.running.has(key)) this.clearErrors();
      if (progress.done) this.running.delete(key);
      else this.running.set(key, progress);
    });
  }

  addError(error: GraphViewerError): void {
    this.errors = [...this.errors.filter(({ message }) => message !== error.message), error].slice(-MOST_ERRORS);
  }

  /** Drops one error, or all that have been on show. The renderer's failure does not pass by being seen. */
  clearErrors(only?: unknown): void {
    this.errors = this.errors.filter((error) =>
      only ? error !== only : !this.seen.has(error) || error === this.rendererFailure,
    );
  }

  /** Drops the complaints about a plug-in that has now been registered. */
  pluginCame(name: string): void {
    const type = name.slice(name.indexOf(':') + 1);
    this.#drop(({ code, message }) => code.startsWith('unknown-') && message.includes(`${type}"`));
  }

  /** The renderer is starting afresh, and will report if it fails again. */
  forgetRendererFailure(): void {
    if (!this.rendererFailure) return;
    this.rendererFailure = undefined;
    this.#drop(({ code }) => RENDERER_FAILURES.includes(code));
  }

  #drop(hasPassed: (error: GraphViewerError) => boolean): void {
    this.errors = this.errors.filter((error) => !hasPassed(error));
    this.dispatchEvent(new Event('change'));
  }
}
