// The attribute `algorithms`.
import { fullName } from '../algorithms/algorithm.js';
import type { Graph } from '../graph.js';
import { isAbort, throwIfAborted } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { pauseIfLarge } from '../support/pause.js';
import type { Choice } from './attribute-values.js';

function parse(choice: Choice): { name: string; options: Record<string, unknown> } {
  if (typeof choice === 'string') return { name: choice, options: {} };
  const { type, namespace, options, ...rest } = choice;
  const name = typeof namespace === 'string' ? `${namespace}:${type}` : type;
  return { name, options: { ...rest, ...(isRecord(options) ? options : {}) } };
}

/** Runs the algorithms of the `algorithms` attribute, and keeps their suggested styles in step with it. */
export class DeclaredAlgorithms {
  readonly #graph: Graph;
  #applied: string[] = [];

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** They run in order, so a later suggestion wins a tie. One that fails does not stop the rest. */
  async run(choices: Choice[], signal: AbortSignal): Promise<void> {
    const graph = this.#graph;
    const wanted = choices.map(parse);
    const keys = wanted.map(({ name }) => fullName(name));
    for (const key of this.#applied) if (!keys.includes(key)) graph.styleManager.setSuggested(key, undefined);
    this.#applied = keys;
    if (graph.nodeCount === 0) return;

    const failures: unknown[] = [];
    for (const { name, options } of wanted) {
      try {
        await pauseIfLarge(graph);
        const { suggestedStyles } = await graph.runAlgorithm(name, { ...options, signal });
        // Otherwise the picture would depend on which of the two had its code first.
        await graph.layout.whenSizesAreRead();
        throwIfAborted(signal);
        if (suggestedStyles) graph.applySuggestedStyles(name);
      } catch (error) {
        if (signal.aborted || isAbort(error)) throw error;
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}
