// Parses Graphviz's DOT by recursive descent.
import { RANKS } from '../../model/presentation.js';
import { setOwn } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { interpretAttributes, writeAttributes, type DotAttributes } from './attributes.js';
import { DotTokens, plainText, type DotText } from './tokens.js';

/** A few milliseconds of work, beside which looking at the clock costs nothing. */
const STATEMENTS_PER_PAUSE = 4096;

/** The graph or a subgraph, with the defaults that hold inside it. */
interface Scope {
  graph: DotAttributes;
  node: DotAttributes;
  edge: DotAttributes;
  members: Set<number>;
  /** The groups that its inner clusters became. */
  clusters: Set<number>;
  /** A name stands for the same subgraph only under the same parent. */
  subgraphs: Map<string, Scope>;
  /** The group that it became, if it is a cluster. */
  group?: number;
}

/** One side of an edge statement. */
interface Operand {
  slots: number[];
  port?: string;
}

function scopeInside(outer?: Scope): Scope {
  return {
    graph: new Map(),
    node: new Map(outer?.node),
    edge: new Map(outer?.edge),
    members: new Set(),
    clusters: new Set(),
    subgraphs: new Map(),
  };
}

class DotParser {
  readonly #tokens: DotTokens;
  readonly #builder: Builder;
  /** The latest of each name, which `subgraph name` without a body stands for. */
  readonly #subgraphs = new Map<string, Scope>();
  /** How many clusters have had each name. */
  readonly #clusterCounts = new Map<string, number>();
  /** Nodes' labels as written, since a later statement may make one a record. */
  readonly #labels: (DotText | undefined)[] = [];
  /** The subgraphs that set `rank`. */
  readonly #ranked = new Set<Scope>();
  /** In a strict graph, the edge for each pair of nodes. */
  #edgesByPair: Map<string, number> | undefined;
  #name = '';
  #depth = 0;

  constructor(tokens: DotTokens, builder: Builder) {
    this.#tokens = tokens;
    this.#builder = builder;
  }

  async parse(): Promise<void> {
    const [tokens, builder] = [this.#tokens, this.#builder];
    if (tokens.accept('strict')) this.#edgesByPair = new Map();
    builder.directed = tokens.accept('digraph');
    if (!builder.directed) tokens.expect('graph', '"graph" or "digraph"');
    if (tokens.kind === 'id') builder.store.attributes.name = this.#name = plainText(tokens.id());
    tokens.expect('{');
    const root = scopeInside();
    for (let statements = 1; !tokens.accept('}'); statements++) {
      this.#statement(root);
      if (statements % STATEMENTS_PER_PAUSE === 0) await builder.pause();
    }
    for (const [name, value] of root.graph) setOwn(builder.store.attributes, name, plainText(value));
    tokens.accept(';');
    if (tokens.kind !== '') builder.warn('several-graphs', 'What follows the first graph was not read.');
    this.#readRanks();
    interpretAttributes(builder, root.graph, this.#labels);
  }

  #statement(scope: Scope): void {
    const tokens = this.#tokens;
    const { kind } = tokens;
    if (tokens.accept(';')) return;
    if (kind === 'graph' || kind === 'node' || kind === 'edge') {
      tokens.accept(kind);
      return void this.#attributes(scope[kind]);
    }
    const name = kind === 'id' ? tokens.id() : undefined;
    if (name && tokens.accept('=')) return void scope.graph.set(plainText(name), tokens.id());

    const operands = [this.#operand(scope, name)];
    while (tokens.accept('->') || tokens.accept('--')) operands.push(this.#operand(scope));
    const attributes = this.#attributes(new Map());
    for (let index = 1; index < operands.length; index++)
      this.#connect(operands[index - 1], operands[index], scope, attributes);
    if (!name || operands.length > 1) return;
    for (const slot of operands[0].slots) this.#describeNode(slot, attributes);
  }

  #attributes(into: DotAttributes): DotAttributes {
    const tokens = this.#tokens;
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = plainText(tokens.id());
        into.set(name, tokens.accept('=') ? tokens.id() : { raw: 'true' });
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return into;
  }

  #operand(scope: Scope, first?: DotText): Operand {
    const tokens = this.#tokens;
    if (!first && (tokens.kind === '{' || tokens.kind === 'subgraph')) return { slots: this.#subgraph(scope) };
    const operand: Operand = { slots: [] };
    do {
      operand.slots.push(this.#node(plainText(first ?? tokens.id()), scope));
      first = undefined;
      const parts: string[] = [];
      while (tokens.accept(':')) parts.push(tokens.id().raw);
      if (parts.length > 0) operand.port = parts.join(':');
    } while (tokens.accept(','));
    return operand;
  }

  /** Defaults reach a node only when it is first named. */
  #node(id: string, scope: Scope): number {
    const builder = this.#builder;
    let slot = builder.slotOf(id);
    if (slot < 0) this.#describeNode((slot = builder.node(id)), scope.node);
    if (this.#depth > 0) scope.members.add(slot);
    return slot;
  }

  #subgraph(outer: Scope): number[] {
    const [tokens, builder] = [this.#tokens, this.#builder];
    const name = tokens.accept('subgraph') && tokens.kind === 'id' ? plainText(tokens.id()) : undefined;
    const known = name === undefined ? undefined : (tokens.kind === '{' ? outer.subgraphs : this.#subgraphs).get(name);
    const scope = known ?? scopeInside(outer);
    if (name !== undefined) for (const named of [outer.subgraphs, this.#subgraphs]) named.set(name, scope);
    builder.check('depth', ++this.#depth);
    if (name === undefined || tokens.kind === '{') {
      tokens.expect('{');
      while (!tokens.accept('}')) this.#statement(scope);
    }
    this.#depth--;
    if (scope.graph.has('rank')) this.#ranked.add(scope);
    const isCluster = name !== undefined && (/^cluster/i.test(name) || scope.graph.get('cluster')?.raw === 'true');
    if (isCluster && scope.members.size > 0) outer.clusters.add(this.#group(name, scope));
    for (const slot of scope.clusters) outer.clusters.add(slot);
    if (this.#depth > 0) for (const slot of scope.members) outer.members.add(slot);
    return [...scope.members];
  }

  /** Inner clusters close first, so a node stays in the innermost one that first names it. */
  #group(name: string, scope: Scope): number {
    const builder = this.#builder;
    const { nodes } = builder.store;
    const group = (scope.group ??= this.#newGroup(name));
    scope.graph.delete('cluster');
    writeAttributes(scope.graph, nodes, group, builder, name);
    for (const slot of [...scope.members, ...scope.clusters]) {
      if (slot !== group && nodes.parents[slot] < 0) builder.store.setParent(slot, group);
    }
    return group;
  }

  /** An edge may have named the cluster already. Later clusters of the same name are numbered. */
  #newGroup(name: string): number {
    const count = (this.#clusterCounts.get(name) ?? 0) + 1;
    this.#clusterCounts.set(name, count);
    const id = count === 1 ? name : `${name} (${count})`;
    const known = this.#builder.slotOf(id);
    return known < 0 ? this.#builder.node(id) : known;
  }

  #describeNode(slot: number, attributes: DotAttributes): void {
    writeAttributes(attributes, this.#builder.store.nodes, slot, this.#builder, this.#name);
    if (attributes.has('label')) this.#labels[slot] = attributes.get('label');
  }

  #readRanks(): void {
    const { store } = this.#builder;
    const ranks = [...this.#ranked].flatMap(({ graph, members }) => {
      const rank = RANKS.find((name) => name === graph.get('rank')?.raw);
      return rank ? { rank, nodes: Array.from(members, (slot) => store.nodes.ids[slot]) } : [];
    });
    if (ranks.length > 0) store.presentation = { ...store.presentation, ranks };
  }

  #connect(from: Operand, to: Operand, scope: Scope, stated: DotAttributes): void {
    const builder = this.#builder;
    const { edges } = builder.store;
    builder.check('edges', edges.length + from.slots.length * to.slots.length);
    const own = new Map(stated);
    own.delete('id');
    if (from.port) own.set('tailport', { raw: from.port });
    if (to.port) own.set('headport', { raw: to.port });
    const id = stated.get('id');
    for (const source of from.slots) {
      for (const target of to.slots) {
        const pair =
          this.#edgesByPair && (builder.directed || source < target ? `${source} ${target}` : `${target} ${source}`);
        let slot = pair ? this.#edgesByPair?.get(pair) : undefined;
        if (slot === undefined) {
          slot = builder.edge(source, target, undefined, id && plainText(id));
          if (pair) this.#edgesByPair?.set(pair, slot);
          writeAttributes(scope.edge, edges, slot, builder, this.#name);
        }
        writeAttributes(own, edges, slot, builder, this.#name);
      }
    }
  }
}

export async function readDot(input: TextInput, builder: Builder): Promise<void> {
  await new DotParser(new DotTokens(await input.all(true), input, builder), builder).parse();
}
