// The option schemas that built-ins share. Each is a function, so that importing this does no work.
import * as z from 'zod/mini';
import { isGraph, type ReadableGraph } from '../model/readable-graph.js';
import type { EdgeData, GraphEdge, Id, ItemKind, NodeData } from '../model/types.js';
import { isRecord } from '../support/objects.js';

export const optional = z.optional;
export const preset = z._default;

function hinted<Schema extends z.ZodMiniType>(schema: Schema, kind: string, of?: ItemKind): Schema {
  z.globalRegistry.add(schema, { kind, of });
  return schema;
}

const id = () => z.union([z.string(), z.number()]);

export const flag = (fallback = false) => preset(z.boolean(), fallback);
export const integer = (least: number) => z.int().check(z.gte(least));
export const amount = () => z.number().check(z.gte(0));
export const aboveZero = () => z.number().check(z.gt(0));
export const positive = (fallback: number) => preset(aboveZero(), fallback);
export const count = (fallback: number, least = 1) => preset(integer(least), fallback);
/** The first choice is the default. */
export const choice = <const Choice extends string>(...choices: Choice[]) =>
  preset(z.enum(choices), choices[0] as never);

export const node = () => hinted(id(), 'node');
export const nodes = () => optional(hinted(z.array(id()), 'nodes'));
export const pairs = () =>
  optional(z.array(z.union([z.array(id()).check(z.length(2)), z.object({ source: id(), target: id() })])));
export const attribute = (of: ItemKind) => hinted(z.string(), 'attribute', of);
export const seed = () => preset(z.int(), 42);
export const limit = () => count(10_000);
/** Without a `tolerance`, the kernel chooses when to stop from the graph. */
export const iteration = (maxIterations: number) => ({
  maxIterations: count(maxIterations),
  tolerance: optional(aboveZero()),
});

export const callback = <Callback>() =>
  hinted(
    z.custom<Callback>((value) => typeof value === 'function', 'expected a function.'),
    'function',
  );

export const byNode = <Value>() =>
  z.custom<Readonly<Record<string, Value>> | ReadonlyMap<Id, Value>>(isRecord, 'expected an object or Map by node id.');

export interface GraphAsData {
  nodes?: NodeData[];
  edges?: EdgeData[];
  links?: EdgeData[];
  directed?: boolean;
}

export const otherGraph = () =>
  z.custom<ReadableGraph | GraphAsData>(
    (value) => isGraph(value) || (isRecord(value) && Array.isArray(value.nodes ?? value.edges ?? value.links)),
    'expected a Graph or { nodes, edges }.',
  );

/** A number for each edge: an attribute's name, a function of the edge, or null for none. */
export const edgeNumber = (fallback: string | null) =>
  preset(
    hinted(z.nullable(z.union([z.string(), callback<(edge: GraphEdge) => number>()])), 'attribute', 'edge'),
    fallback,
  );

export const weighted = () => ({ weight: edgeNumber('weight') });
export const unweighted = () => ({ weight: edgeNumber(null) });
export const everywhere = () => ({ directed: optional(z.boolean()), visibleOnly: flag() });
