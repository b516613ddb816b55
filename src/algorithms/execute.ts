// The part of a built-in's run that is loaded on first use.
import type { ItemKind } from '../model/types.js';
import { Mailbox } from '../worker/mailbox.js';
import { runTask, threadLimit } from '../worker/pool.js';
import { buffersIn } from '../worker/protocol.js';
import { throwIfAborted } from '../support/errors.js';
import type { AlgorithmRequest } from './algorithm-task.js';
import type { Definition } from './definition.js';
import type { Reader } from './reader.js';
import { HIGHLIGHT, type ResultColumns } from './results.js';
import type { Outcome, Values } from './shared/net.js';
import { addShares, BLOCKS } from './shared/shares.js';
import { taskFor } from './tasks.js';
import type { AlgorithmContext, AlgorithmResult } from './types.js';
import { forEachValue, unpack, unpackError } from './unpack.js';

/** Below this product of nodes and edges, a second worker costs more than it saves. */
const LEAST_WORK_TO_SPLIT = 1e6;

async function runInShares(request: AlgorithmRequest, { signal, onProgress }: AlgorithmContext): Promise<Outcome> {
  const shares = Math.min(BLOCKS, 2 ** Math.floor(Math.log2(threadLimit)));
  const fractions = new Array<number>(shares).fill(0);
  const outcomes = await Promise.all(
    fractions.map((_, share) => {
      const onUpdate = (fraction: number): void => {
        fractions[share] = fraction;
        onProgress(fractions.reduce((a, b) => a + b) / shares);
      };
      return runTask(
        taskFor(request),
        { ...request, options: { ...request.options, share, shares } },
        { signal, onUpdate },
      );
    }),
  );
  const kind = outcomes[0].nodes ? 'nodes' : 'edges';
  return { ...outcomes[0], [kind]: addShares(0, shares, (share) => outcomes[share][kind] as Float64Array) };
}

async function run(definition: Definition, request: AlgorithmRequest, context: AlgorithmContext): Promise<Outcome> {
  const { signal, onProgress } = context;
  // Functions cannot cross to a worker. Those that give edges their numbers have been called already.
  if (Object.values(request.options).some((option) => typeof option === 'function')) {
    const update = (fraction: unknown): void => {
      onProgress(fraction as number | undefined);
      throwIfAborted(signal);
    };
    return (await taskFor(request).load())(request, { update, messages: new Mailbox() });
  }
  const { nodeCount, edgeCount } = request.network;
  if (definition.splits && nodeCount * edgeCount > LEAST_WORK_TO_SPLIT) return runInShares(request, context);
  const transfer = [...buffersIn([request.network, request.options.weight])];
  return runTask(taskFor(request), request, { signal, onUpdate: onProgress, transfer });
}

function toColumns(outcome: Outcome, reader: Reader): ResultColumns {
  const column = (kind: ItemKind, values: Values | undefined): unknown[] | undefined => {
    if (!values) return undefined;
    const slots = reader.snapshot.currentSlots(kind);
    const bySlot = new Array<unknown>(reader.store.table(kind).length);
    forEachValue(values, reader, (index, value) => slots[index] >= 0 && (bySlot[slots[index]] = value));
    return bySlot;
  };
  return {
    node: column('node', outcome.nodes),
    edge: column('edge', outcome.edges),
    highlight: column('node', outcome.marked),
  };
}

export async function execute(
  definition: Definition,
  request: AlgorithmRequest,
  reader: Reader,
  context: AlgorithmContext,
): Promise<{ result: AlgorithmResult; columns: () => ResultColumns }> {
  const outcome = await run(definition, request, context).catch((error: unknown) => {
    throw unpackError(error, reader);
  });
  const output = unpack(outcome, reader);
  const key = `builtin:${definition.type}`;
  const suggestedStyles = definition.suggest({
    title: definition.title,
    field: `algorithmResults."${key}"`,
    highlight: `algorithmResults."${key}${HIGHLIGHT}"`,
    summary: output.summary,
    marked: outcome.marked?.includes(1) ?? false,
    isPartial: () => {
      let missing = reader.network.nodeCount;
      forEachValue(outcome.nodes, reader, () => missing--);
      return missing > 0;
    },
    options: request.options,
  });
  return { result: Object.assign(output, { suggestedStyles }), columns: () => toColumns(outcome, reader) };
}
