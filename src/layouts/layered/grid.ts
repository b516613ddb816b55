// The layers as rows of vertices: the nodes, a passage wherever an edge goes through, and the two sides of each group.
import type { Adjacency } from '../../model/adjacency.js';
import { refuseAbove } from '../limits.js';
import { rowsOf } from './constraints.js';
import { membersOf, type Sketch } from './sketch.js';

/** Each takes about 100 bytes while the layout runs. */
const MOST_PASSAGES = 7_000_000;

/** Each vertex's neighbours in one direction. The ports, by `edges`, are those at the vertex and at the neighbour. */
export interface Rows extends Adjacency {
  nearPorts?: Float32Array;
  farPorts?: Float32Array;
}

/** Where an entry of `rows` ends in its layer: at its vertex's place, or a little aside if it has a port. */
export const farEnd = ({ neighbors, edges, farPorts }: Rows, places: Int32Array, entry: number): number =>
  places[neighbors[entry]] + (farPorts ? farPorts[edges[entry]] / 2 : 0);

/** Vertices are numbered: first the nodes, then each edge's passages from the top down, then the groups' sides. */
export class Grid {
  readonly count: number;
  readonly ranks: Int32Array;
  /** The innermost group around each vertex, or the group whose side it is, or -1. */
  readonly groups: Int32Array;
  /** 1 for a group's left side, -1 for its right, and otherwise 0. Sides nest like brackets. */
  readonly sides: Int8Array;
  /** All vertices, layer by layer and from the left. `layers` are views of it. */
  readonly order: Int32Array;
  readonly layers: Int32Array[] = [];
  /** Each vertex's index in its layer. */
  readonly places: Int32Array;
  /** Neighbours in the layer above, and in the one below. */
  readonly above: Rows;
  readonly below: Rows;
  /** The edges within one layer, but for loops. */
  readonly flatEdges: number[] = [];
  /** The first and last layer of each group. */
  readonly spans: [number, number][];
  /** For each edge its first passage, and then the first side. */
  readonly #passages: number[];

  constructor(
    readonly sketch: Sketch,
    nodeRanks: Int32Array,
  ) {
    const { nodes, edges } = sketch;
    this.spans = membersOf(sketch).map((members) => [
      members.reduce((least, node) => Math.min(least, nodeRanks[node]), Infinity),
      members.reduce((most, node) => Math.max(most, nodeRanks[node]), 0),
    ]);
    let count = nodes.length;
    this.#passages = [count];
    for (const { source, target } of edges) {
      this.#passages.push((count += Math.max(0, Math.abs(nodeRanks[source] - nodeRanks[target]) - 1)));
    }
    refuseAbove('layered', count - nodes.length, MOST_PASSAGES, 'passages of edges through layers', 'Use "tree".');
    this.count = this.spans.reduce((sum, [top, bottom]) => sum + 2 * (bottom - top + 1), count);
    this.ranks = new Int32Array(this.count);
    this.groups = new Int32Array(this.count);
    this.sides = new Int8Array(this.count);
    this.order = new Int32Array(this.count);
    this.places = new Int32Array(this.count);
    this.ranks.set(nodeRanks);
    nodes.forEach(({ group }, node) => (this.groups[node] = group));

    const [uppers, lowers, upperPorts, lowerPorts]: number[][] = [[], [], [], []];
    edges.forEach(({ source, target }, edge) => {
      if (nodeRanks[source] === nodeRanks[target]) return void (source !== target && this.flatEdges.push(edge));
      const chain = this.chainOf(edge);
      const group = this.#groupAround(source, target);
      const [top, bottom] = this.portsOf(edge);
      if (top) upperPorts[uppers.length] = top;
      if (bottom) lowerPorts[uppers.length + chain.length - 2] = bottom;
      for (let step = 1; step < chain.length; step++) {
        uppers.push(chain[step - 1]);
        lowers.push(chain[step]);
        this.ranks[chain[step]] = nodeRanks[chain[0]] + step;
        if (step < chain.length - 1) this.groups[chain[step]] = group;
      }
    });
    this.spans.forEach(([top, bottom], group) => {
      for (let at = 0; at < 2 * (bottom - top + 1); at++, count++) {
        this.ranks[count] = top + (at >> 1);
        this.groups[count] = group;
        this.sides[count] = at % 2 ? -1 : 1;
        if (at < 2) continue;
        uppers.push(count - 2);
        lowers.push(count);
      }
    });
    const [upper, lower] = [upperPorts, lowerPorts].map((ports) =>
      ports.length > 0 ? Float32Array.from(uppers, (_, at) => ports[at] ?? 0) : undefined,
    );
    this.above = { ...rowsOf(this.count, lowers, uppers), nearPorts: lower, farPorts: upper };
    this.below = { ...rowsOf(this.count, uppers, lowers), nearPorts: upper, farPorts: lower };
    this.#fillLayers();
  }

  isNode(vertex: number): boolean {
    return vertex < this.sketch.nodes.length;
  }

  isPassage(vertex: number): boolean {
    return !this.isNode(vertex) && this.sides[vertex] === 0;
  }

  /** An edge's vertices from the top down, both nodes included. */
  chainOf(edge: number): number[] {
    const { source, target } = this.sketch.edges[edge];
    const isDownward = this.ranks[source] <= this.ranks[target];
    const chain = [isDownward ? source : target];
    for (let passage = this.#passages[edge]; passage < this.#passages[edge + 1]; passage++) chain.push(passage);
    chain.push(isDownward ? target : source);
    return chain;
  }

  /** An edge's ports, the upper one first. */
  portsOf(edge: number): (number | undefined)[] {
    const { source, target, sourcePort, targetPort } = this.sketch.edges[edge];
    return this.ranks[source] <= this.ranks[target] ? [sourcePort, targetPort] : [targetPort, sourcePort];
  }

  /** The passage that holds an edge's label, or -1. */
  labelOf(edge: number): number {
    const [first, end] = [this.#passages[edge], this.#passages[edge + 1]];
    // Where there are labels, every second layer is theirs.
    return this.sketch.edges[edge].label && end > first ? first + 2 * ((end - first) >> 2) : -1;
  }

  /** Brings `places` up to date, after `order` has been written to. */
  notePlaces(layers = this.layers): void {
    for (const layer of layers) for (let place = 0; place < layer.length; place++) this.places[layer[place]] = place;
  }

  /** The innermost group that holds both nodes. */
  #groupAround(a: number, b: number): number {
    let [first, second] = [this.groups[a], this.groups[b]];
    while (first !== second) {
      if (first > second) first = this.sketch.groups[first].parent;
      else second = this.sketch.groups[second].parent;
    }
    return first;
  }

  #fillLayers(): void {
    const { groups } = this.sketch;
    const sizes = new Uint32Array(this.ranks.reduce((most, rank) => Math.max(most, rank), 0) + 1);
    for (const rank of this.ranks) sizes[rank]++;
    let start = 0;
    for (const size of sizes) this.layers.push(this.order.subarray(start, (start += size)));

    // Index 0 is the whole graph. An inner group is listed as the complement of its number.
    const contents = [-1, ...groups].map((): number[] => []);
    for (let vertex = 0; vertex < this.count; vertex++) {
      if (this.sides[vertex] >= 0) contents[this.groups[vertex] + 1][this.sides[vertex] ? 'unshift' : 'push'](vertex);
    }
    groups.forEach(({ parent }, group) => contents[parent + 1].push(~group));
    this.sides.forEach((side, vertex) => side < 0 && contents[this.groups[vertex] + 1].push(vertex));
    sizes.fill(0);
    for (const stack = contents[0].reverse(); stack.length > 0;) {
      const item = stack.pop()!;
      if (item >= 0) this.layers[this.ranks[item]][sizes[this.ranks[item]]++] = item;
      else for (const inner of contents[~item + 1].reverse()) stack.push(inner);
    }
    this.notePlaces();
  }
}
