// The graph as writers see it, with what several of them need.
import NAMED_COLORS from 'color-name';
import type { Store } from '../../model/store.js';
import type { Table } from '../../model/table.js';
import type { AttributeType } from '../../model/types.js';
import { tryJson } from '../values.js';
import { quote, Warnings } from '../warnings.js';

/** An attribute as it will be written. */
export interface Field {
  name: string;
  type: AttributeType;
  values: unknown[];
  description?: string;
  /** The style path, if the values are the elements' own appearance. */
  look?: string;
}

/** The looks that show by themselves when they are read back as plain attributes. */
export const PLAIN_LOOKS = /^(color|size|shape|line\.color)$/;

/** Names that a reader of a flat format takes for fields. */
const NODE_FIELDS = /^(label|x|y)$/i;
const EDGE_FIELDS = /^(label|weight)$/i;

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) => {
    if (typeof inner === 'bigint') return String(inner);
    if (inner instanceof Map) return Object.fromEntries(inner) as unknown;
    return inner instanceof Set || ArrayBuffer.isView(inner) ? Array.from(inner as Iterable<unknown>) : inner;
  });
}

/** A value as text that `parseTyped` reads back. */
export function textOf(value: unknown, type: AttributeType): string {
  if (typeof value === 'string')
    return type === 'json' && (value === '' || tryJson(value) !== undefined) ? toJson(value) : value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const isPlain = (entry: unknown): boolean => /^[^\s|[]([^|]*[^\s|])?$/.test(String(entry));
  if (type !== 'json' && Array.isArray(value) && value.length > 0 && value.every(isPlain)) return value.join('|');
  return toJson(value) ?? '';
}

interface FieldOptions {
  reserved?: RegExp;
  clean?: (name: string) => string;
  plainLooks?: boolean;
  lookNames?: RegExp;
}

/** What a writer works from, and where it owns up to what it leaves out. */
export class Output {
  readonly warnings = new Warnings();
  /** How many edges are directed. */
  readonly arcs: number;
  /** The direction of the graph as a whole. A mixed graph counts as directed. */
  readonly directed: boolean;

  constructor(
    readonly store: Store,
    readonly format: string,
    readonly styles: { layers: unknown[] },
    /** Whether the store's looks are the colours and sizes on screen. */
    readonly isStyled = false,
  ) {
    const { directed, length } = store.edges;
    this.arcs = directed.subarray(0, length).reduce((sum, each) => sum + each, 0);
    this.directed = length > 0 ? this.arcs > 0 : store.options.directed;
  }

  /** `what` completes "The format cannot hold", and says what became of it. */
  lose(what: string, example?: unknown, count = 1): void {
    const examples = example === undefined ? [] : [quote(example)];
    this.warnings.include({
      code: 'export-loss',
      message: `The ${this.format} format cannot hold ${what}.`,
      count,
      examples,
    });
  }

  /** An edge's own direction, where it differs from the graph's. */
  exception(slot: number): boolean | undefined {
    const directed = this.store.edges.directed[slot] === 1;
    return directed === this.directed ? undefined : directed;
  }

  givenWeight(slot: number): number | undefined {
    const weight = this.store.edges.weights[slot];
    return Number.isNaN(weight) ? undefined : weight;
  }

  /** For tools that would not look for a weight in an attribute called value. */
  weight(slot: number): number | undefined {
    const weight = this.store.edges.weightOf(slot);
    return weight === 1 ? this.givenWeight(slot) : weight;
  }

  position(slot: number): { x: number; y: number } | undefined {
    const { nodes } = this.store;
    return nodes.isPlaced(slot) ? { x: nodes.positions[2 * slot], y: nodes.positions[2 * slot + 1] } : undefined;
  }

  /** For tools whose y points up, where ours points down. */
  positionWithYUp(slot: number): { x: number; y: number } | undefined {
    const place = this.position(slot);
    return place && { x: place.x, y: 0 - place.y };
  }

  ends(slot: number): [string, string] {
    const { nodes, edges } = this.store;
    return [nodes.ids[edges.sources[slot]], nodes.ids[edges.targets[slot]]];
  }

  hasParallelEdges(): boolean {
    const { sources, targets, directed, length } = this.store.edges;
    const pairOf = (a: number, b: number): number => a * this.store.nodes.length + b;
    const hasRepeats = (isOrdered: (slot: number) => unknown): boolean => {
      const pairs = Float64Array.from({ length }, (_, slot) => {
        const [a, b] = [sources[slot], targets[slot]];
        return isOrdered(slot) || a < b ? pairOf(a, b) : pairOf(b, a);
      }).sort();
      return pairs.some((pair, index) => pair === pairs[index - 1]);
    };
    // A tool that knows no mixed graphs takes each edge of one as an arc, the way it is written.
    const isMixed = this.arcs > 0 && this.arcs < length;
    return hasRepeats((slot) => directed[slot]) || (isMixed && hasRepeats(() => true));
  }

  /** The members of each group, and under -1 the nodes that are in none. */
  #members(): Map<number, number[]> {
    const { parents, length } = this.store.nodes;
    const members = new Map<number, number[]>([[-1, []]]);
    for (let slot = 0; slot < length; slot++) {
      if (!members.get(parents[slot])?.push(slot)) members.set(parents[slot], [slot]);
    }
    return members;
  }

  /** Nodes with each group around its members. A group's slot comes again as its complement when it closes. */
  *nested(): Generator<number> {
    const members = this.#members();
    const stack = members.get(-1)?.reverse() ?? [];
    for (let slot; (slot = stack.pop()) !== undefined;) {
      yield slot;
      const inner = slot >= 0 && members.get(slot);
      if (inner) for (const next of [~slot, ...inner.reverse()]) stack.push(next);
    }
  }

  /**
   * A table's attributes and algorithm results. Those whose names the format reserves, or would spoil, are renamed.
   * With `plainLooks`, the looks that have a plain name join them. `lookNames` are those under which the format holds
   * colours and sizes: an attribute gives way to what is on screen.
   */
  fields(
    table: Table,
    { reserved, clean = String, plainLooks, lookNames = plainLooks ? /^(color|size)$/ : undefined }: FieldOptions = {},
  ): Field[] {
    const own = table === this.store.nodes ? NODE_FIELDS : EDGE_FIELDS;
    const fields = new Map<string, Field>();
    for (const columns of [table.attributes, table.results]) {
      for (const [given, { values }] of columns) {
        const { type, description, count } = columns.describe(given);
        if (count === 0) continue;
        let name = clean(given);
        while (own.test(name) || (this.isStyled && lookNames?.test(name)) || reserved?.test(name) || fields.has(name))
          name += '_';
        if (name !== given) this.lose('some attribute names, so they were changed', `${given} → ${name}`);
        fields.set(name, { name, type, values, description });
      }
    }
    for (const [look, { values }] of plainLooks ? table.looks : []) {
      const name = look.replace('line.', '');
      const type = table.looks.describe(look).type;
      if (PLAIN_LOOKS.test(look) && !fields.has(name)) fields.set(name, { name, type, values, look });
    }
    return [...fields.values()];
  }

  /** Red, green and blue from 0 to 255 and alpha from 0 to 1, for formats that know no CSS. */
  channels(color: unknown): number[] | undefined {
    if (typeof color !== 'string') return undefined;
    const text = color.trim().toLowerCase();
    if (Object.hasOwn(NAMED_COLORS, text)) return [...NAMED_COLORS[text as keyof typeof NAMED_COLORS], 1];
    if (/^rgba?\(([\d.]+[\s,/]*){3,4}\)$/.test(text.slice(0, 30)))
      return [...(text.match(/[\d.]+/g) ?? []).map(Number), 1].slice(0, 4);
    if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text))
      return void this.lose('some colours, so they were left out', color);
    const digits = (text.length < 7 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1)).padEnd(8, 'f');
    return [0, 2, 4, 6].map((start) => parseInt(digits.slice(start, start + 2), 16) / (start === 6 ? 255 : 1));
  }

  /** For formats that have a line for each element. */
  oneLine(text: string): string {
    if (!/[\r\n]/.test(text)) return text;
    this.lose('line breaks, so they became spaces', text);
    return text.replace(/\s*[\r\n]\s*/g, ' ');
  }

  /** The ids to write: the nodes' own if the format can spell them all, and otherwise numbers from 1. */
  idsMatching(spellable: RegExp): string[] {
    const { ids } = this.store.nodes;
    const unspellable = ids.find((id) => !spellable.test(id));
    if (unspellable === undefined) return ids;
    this.lose('some node ids, so the nodes were numbered', unspellable, ids.length);
    return ids.map((_, slot) => String(slot + 1));
  }

  /** A label for every node, all different, since NetworkX tells nodes apart by them. */
  distinctLabels(): string[] {
    const { nodes } = this.store;
    const taken = new Set<string>();
    return nodes.ids.map((id, slot) => {
      let label = nodes.labelOf(slot) ?? id;
      while (taken.has(label)) label += ` (${id})`;
      taken.add(label);
      return label;
    });
  }
}
