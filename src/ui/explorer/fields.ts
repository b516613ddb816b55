// What panels read of the graph: its fields, their values, and the part that conditions leave.
import { Algorithm } from '../../algorithms/public.js';
import type { Graph } from '../../graph.js';
import type { AttributeInfo, AttributeType, GraphItem, ItemKind } from '../../model/types.js';
import type { GraphFilter } from '../../styles/filter.js';
import { parseExpression } from '../../support/jmespath/syntax.js';
import { getOwn, isRecord } from '../../support/objects.js';
import { isLarge, nextTask, pauseIfLarge } from '../../support/pause.js';
import { isolate } from '../../support/text.js';
import { predicate } from './filters.js';
import { partOf, readStructure, type Part, type Structure } from './structure.js';
import { resultTitleOf } from './text.js';

/** Something that can be listed, filtered or styled by: an attribute, a built-in field or a result. */
export interface Field {
  name: string;
  /** As JMESPath. */
  path: string;
  /** The way to it from a node or an edge. */
  keys: string[];
  type: AttributeType;
  description?: string;
  algorithm?: string;
  /** True for numbers that name groups, as communities do. */
  isGrouping?: boolean;
}

const OWN_FIELDS = /^(id|label|x|y|parent|source|target|weight|directed|data|algorithmResults)$/;

function field(name: string, keys: string[], type: AttributeType, more?: Partial<Field>): Field {
  const shortest = keys[0] === 'data' && !OWN_FIELDS.test(keys[1]) ? keys.slice(1) : keys;
  const path = shortest.map((key) => (/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key))).join('.');
  return { name, path, keys, type, ...more };
}

export const ownField = (name: string, type: AttributeType = 'string'): Field => field(name, [name], type);

export const dataField = (name: string, type: AttributeType): Field => field(name, ['data', name], type);

export const readField = (item: GraphItem, { keys }: Field): unknown =>
  keys.reduce<unknown>((value, key) => (isRecord(value) ? getOwn(value, key) : undefined), item);

function typeOf(value: unknown): AttributeType {
  const type = typeof value;
  if (type === 'number' || type === 'string' || type === 'boolean') return type;
  return Array.isArray(value) && typeof value[0] !== 'object' ? 'string[]' : 'json';
}

/** The graph's fields and their values, read when asked for and kept until the data changes. */
export class Fields {
  readonly #graph: Graph;
  readonly #known = new Map<string, unknown>();
  #reading: Promise<void> | undefined;
  #hasRead = false;
  #structure: Promise<Structure> | undefined;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Calls `then` at once or, the first time on a large graph, after reading it in several tasks. */
  whenRead(then: () => void): void {
    const graph = this.#graph;
    if (this.isRead) return then();
    this.#reading ??= (async () => {
      for (const kind of ['node', 'edge'] as const) {
        await nextTask().then(() => this.attributes(kind));
        await nextTask().then(() => this.of(kind));
      }
      // The first question about neighbours indexes every edge.
      await nextTask().then(() => graph.nodeCount > 0 && graph.degree(graph.getIds('node')[0]));
      await nextTask();
      this.#hasRead = true;
    })();
    void this.#reading.then(then);
  }

  get isRead(): boolean {
    return this.#hasRead || !isLarge(this.#graph);
  }

  /** New results leave what was read of the data itself. */
  forget({ structure, data }: { structure: boolean; data: boolean }): void {
    for (const key of this.#known.keys())
      if (structure || data || /^(node|edge)(-tests)?$|algorithmResults/.test(key)) this.#known.delete(key);
    if (structure) this.#structure = undefined;
  }

  /** What these conditions leave. On a large graph each is tested in a task of its own, and only once. */
  async part(conditions: readonly GraphFilter[]): Promise<Part> {
    const graph = this.#graph;
    const whole = await (this.#structure ??= readStructure(graph));
    const tests: Record<ItemKind, Uint8Array[]> = { node: [], edge: [] };
    for (const condition of conditions) {
      for (const kind of ['node', 'edge'] as const) {
        const test = condition[`${kind}s`] as string | ((item: GraphItem) => unknown) | undefined;
        if (!test) continue;
        await pauseIfLarge(graph);
        const known = this.#remember(`${kind}-tests`, () => new WeakMap<GraphFilter, Uint8Array>());
        if (!known.has(condition)) known.set(condition, await this.#passes(kind, test));
        tests[kind].push(known.get(condition)!);
      }
    }
    await pauseIfLarge(graph);
    const part = partOf(whole, tests.node, tests.edge);
    await pauseIfLarge(graph);
    return part;
  }

  /** Whether any edge weighs something other than 1. */
  get hasWeights(): boolean {
    return this.#remember('weighted', () => this.values('edge', 'weight').some((weight) => weight !== 1));
  }

  get hasArrows(): boolean {
    return this.#remember('directed', () => this.#graph.getValues('edge', 'directed').includes(true));
  }

  /** The numbers that could be an edge's length or strength. */
  get edgeMeasures(): Field[] {
    const numbers = this.of('edge').filter(({ type, isGrouping }) => type === 'number' && !isGrouping);
    // A `value` is the weight under another name.
    return numbers.filter(({ path }) => (path === 'weight' ? this.hasWeights : path !== 'value'));
  }

  /** The same array for as long as it holds. */
  of(kind: ItemKind): Field[] {
    return this.#remember(kind, () => [...this.#ofData(kind), ...this.#ofResults(kind)]);
  }

  attributes(kind: ItemKind): AttributeInfo[] {
    return this.#remember(`${kind}s`, () => this.#graph.describeAttributes(kind));
  }

  values(kind: ItemKind, path: string): unknown[] {
    return this.#remember(`${kind} ${path}`, () => this.#graph.getValues(kind, path));
  }

  async #passes(kind: ItemKind, test: string | ((item: GraphItem) => unknown)): Promise<Uint8Array> {
    const graph = this.#graph;
    // Parsing a long list of ids is a task's worth of work, and the parser remembers it.
    if (typeof test === 'string' && isLarge(graph)) {
      parseExpression(test, 'Filter');
      await nextTask();
    }
    if (typeof test === 'string') return new Uint8Array(graph.getValues(kind, `!(!(${predicate(test)}))`) as number[]);
    return Uint8Array.from<GraphItem>(kind === 'node' ? graph.getNodes() : graph.getEdges(), (item) => +!!test(item));
  }

  #ofData(kind: ItemKind): Field[] {
    const described = this.attributes(kind);
    const fields = described.map(({ name, type, description }) => field(name, ['data', name], type, { description }));
    if (kind === 'edge') fields.unshift(ownField('weight', 'number'));
    // A label that only repeats the attribute "name" is not worth a second column.
    const names = described.some(({ name }) => name === 'name') ? this.values(kind, 'name') : [];
    const hasLabels = this.values(kind, 'label').some((label, index) => label !== undefined && label !== names[index]);
    return hasLabels ? [ownField('label'), ...fields] : fields;
  }

  #ofResults(kind: ItemKind): Field[] {
    return Algorithm.list().flatMap(({ name: algorithm }) => {
      const run = this.#graph.getAlgorithmResult(algorithm);
      if (!run) return [];
      const isGrouping = JSON.stringify(run.suggestedStyles?.layers ?? []).includes('"categorical"');
      const whole = field(resultTitleOf(algorithm), ['algorithmResults', algorithm], 'json', { algorithm, isGrouping });
      const sample = this.values(kind, whole.path).find((value) => value !== undefined);
      if (!isRecord(sample)) return sample === undefined ? [] : { ...whole, type: typeOf(sample) };
      return Object.entries(sample).map(([key, value]) =>
        field(`${whole.name} ${key}`, [...whole.keys, key], typeOf(value), { algorithm }),
      );
    });
  }

  #remember<Value>(key: string, read: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, read());
    return this.#known.get(key) as Value;
  }
}

/** Each distinct value with its count, the commonest first. A list counts once for each of its entries. */
export function tally(values: readonly unknown[]): [value: unknown, count: number][] {
  const counts = new Map<unknown, number>();
  const add = (value: unknown): unknown => counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const value of values) {
    if (Array.isArray(value)) new Set(value).forEach(add);
    else add(value);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** What to call a node or an edge. */
export function nameOf(graph: Graph, kind: ItemKind, id: string): string {
  if (kind === 'node') return graph.getNode(id)?.label || id;
  const edge = graph.getEdge(id);
  if (!edge) return id;
  return [edge.source, edge.target]
    .map((end) => isolate(nameOf(graph, 'node', end)))
    .join(edge.directed ? ' → ' : ' – ');
}
