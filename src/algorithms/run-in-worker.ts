// Runs a built-in in a worker, for `runAlgorithm`. This part of a run is loaded on first use.
import type { ItemKind } from '../model/types.js';
import { Mailbox } from '../worker/mailbox.js';
import { runTask, threadLimit } from '../worker/pool.js';
import { buffersIn } from '../worker/protocol.js';
import { throwIfAborted } from '../support/errors.js';
import type { Definition } from './definition.js';
import type { IndexedGraph } from './indexed-graph.js';
import { lightAlgorithmTask, type KernelRequest, type KernelTask } from './kernel-task.js';
import { HIGHLIGHT, type ResultColumns } from './results.js';
import type { KernelResult, Values } from './shared/kernel.js';
import { addShares, BLOCKS } from './shared/shares.js';
import { algorithmTask } from './tasks.js';
import type { AlgorithmContext, AlgorithmResult } from './types.js';
import { forEachValue, unpack, unpackError } from './unpack.js';

/** Below this product of nodes and edges, a second worker costs more than it saves. */
const LEAST_WORK_TO_SPLIT = 1e6;

async function runInShares(
  task: KernelTask,
  request: KernelRequest,
  { signal, onProgress }: AlgorithmContext,
): Promise<KernelResult> {
  const shares = Math.min(BLOCKS, 2 ** Math.floor(Math.log2(threadLimit)));
  const fractions = new Array<number>(shares).fill(0);
  const outcomes = await Promise.all(
    fractions.map((_, share) => {
      const onUpdate = (fraction: number): void => {
        fractions[share] = fraction;
        onProgress(fractions.reduce((a, b) => a + b) / shares);
      };
      return runTask(task, { ...request, options: { ...request.options, share, shares } }, { signal, onUpdate });
    }),
  );
  const kind = outcomes[0].nodes ? 'nodes' : 'edges';
  return { ...outcomes[0], [kind]: addShares(0, shares, (share) => outcomes[share][kind] as Float64Array) };
}

async function run(definition: Definition, request: KernelRequest, context: AlgorithmContext): Promise<KernelResult> {
  const { signal, onProgress } = context;
  const task = definition.light ? lightAlgorithmTask : algorithmTask;
  // Functions cannot cross to a worker. Those that give edges their numbers have been called already.
  if (Object.values(request.options).some((option) => typeof option === 'function')) {
    const update = (fraction: unknown): void => {
      onProgress(fraction as number | undefined);
      throwIfAborted(signal);
    };
    return (await task.load())(request, { update, messages: new Mailbox() });
  }
  const { nodeCount, edgeCount } = request.network;
  if (definition.splits && nodeCount * edgeCount > LEAST_WORK_TO_SPLIT) return runInShares(task, request, context);
  const transfer = [...buffersIn([request.network, request.options.weight])];
  return runTask(task, request, { signal, onUpdate: onProgress, transfer });
}

function toColumns(outcome: KernelResult, indexed: IndexedGraph): ResultColumns {
  const column = (kind: ItemKind, values: Values | undefined): unknown[] | undefined => {
    if (!values) return undefined;
    const slots = indexed.snapshot.currentSlots(kind);
    const bySlot = new Array<unknown>(indexed.store.table(kind).length);
    forEachValue(values, indexed, (index, value) => slots[index] >= 0 && (bySlot[slots[index]] = value));
    return bySlot;
  };
  return {
    node: column('node', outcome.nodes),
    edge: column('edge', outcome.edges),
    highlight: column('node', outcome.marked),
  };
}

export async function runInWorker(
  definition: Definition,
  request: KernelRequest,
  indexed: IndexedGraph,
  context: AlgorithmContext,
): Promise<{ result: AlgorithmResult; columns: () => ResultColumns }> {
  const outcome = await run(definition, request, context).catch((error: unknown) => {
    throw unpackError(error, indexed);
  });
  const output = unpack(outcome, indexed);
  const key = `builtin:${definition.type}`;
  const suggestedStyles = definition.suggest({
    title: definition.title,
    field: `algorithmResults."${key}"`,
    highlight: `algorithmResults."${key}${HIGHLIGHT}"`,
    summary: output.summary,
    marked: outcome.marked?.includes(1) ?? false,
    isPartial: () => {
      let missing = indexed.network.nodeCount;
      forEachValue(outcome.nodes, indexed, () => missing--);
      return missing > 0;
    },
    options: request.options,
  });
  return { result: Object.assign(output, { suggestedStyles }), columns: () => toColumns(outcome, indexed) };
}
