import type { Graph } from '../graph.js';
import type { Progress } from '../model/events.js';
import type { GraphViewerError, Warning } from '../support/errors.js';
import { Reproducibility } from './reproducibility.js';

/** More cards than this would bury the picture. */
const MOST_ERRORS = 3;
/** A stream could go on warning for ever. */
const MOST_WARNINGS = 100;

/** What a graph is doing and what has gone wrong. It listens from the start, since work may precede any rendering. */
export class Status {
  /** By phase, or by name for algorithms: a load changes its name once it knows the format. */
  readonly running = new Map<string, Progress>();
  readonly warnings = new Map<string, Warning>();
  errors: GraphViewerError[] = [];
  /** The errors that have been on show. */
  readonly seen = new WeakSet<GraphViewerError>();
  readonly reproducibility: Reproducibility;
  lacksWebGl = false;

  constructor(graph: Graph) {
    this.reproducibility = new Reproducibility(graph);
    const warn = (warning: Warning): unknown =>
      this.warnings.size < MOST_WARNINGS && this.warnings.set(warning.message, warning);
    graph.on('graph-warning', warn);
    graph.on('graph-load', ({ warnings }) => warnings.forEach(warn));
    graph.on('graph-change', ({ replaced }) => replaced && this.warnings.clear());
    graph.on('graph-error', ({ error }) => this.addError(error));
    graph.on('graph-progress', (progress) => {
      const key = progress.phase === 'algorithm' ? progress.name : progress.phase;
      if (key === 'load' && !progress.done && !this.running.has(key)) this.clearErrors();
      if (progress.done) this.running.delete(key);
      else this.running.set(key, progress);
    });
  }

  addError(error: GraphViewerError): void {
    this.lacksWebGl ||= error.code === 'no-webgl2';
    this.errors = [...this.errors.filter(({ message }) => message !== error.message), error].slice(-MOST_ERRORS);
  }

  /** Drops one error, or all that have been on show. The lack of WebGL2 does not pass. */
  clearErrors(only?: unknown): void {
    this.errors = this.errors.filter((error) =>
      only ? error !== only : !this.seen.has(error) || error.code === 'no-webgl2',
    );
  }
}
