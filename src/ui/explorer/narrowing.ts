// The conditions that depend on the graph's structure: a neighbourhood, the strongest edges and the largest component.
// Each works on what the others leave, and is worked out again when that changes.
import type { Graph } from '../../graph.js';
import { buildAdjacency } from '../../model/adjacency.js';
import type { Direction } from '../../model/types.js';
import { areSame } from '../../support/arrays.js';
import { isLarge, pauseIfLarge } from '../../support/pause.js';
import type { Fields } from './fields.js';
import { among, literal, TIME, type Clause, type Filters } from './filters.js';
import { componentsIn, type Part } from './structure.js';

/** What each keeps as its `choice`. */
export interface Recipes {
  focus: [seeds: string[], steps: number, direction: Direction];
  strongest: [scope: 'overall' | 'perNode', count: number, path: string];
  component: [];
}
type Key = keyof Recipes;

/** In the order in which they apply. */
const KEYS: Key[] = ['focus', 'strongest', 'component'];

interface Host {
  readonly graph: Graph;
  readonly fields: Fields;
  readonly filters: Filters;
  partLeft(...without: string[]): Promise<Part>;
}

function neighbourhood(part: Part, [seeds, steps, direction]: Recipes['focus']): string[] {
  const { offsets, neighbors } = buildAdjacency(part, direction);
  const depths = new Int32Array(part.nodeCount).fill(-1);
  const queue = seeds.flatMap((id) => part.indices.get(id) ?? []);
  for (const node of queue) depths[node] = 0;
  for (const node of queue) {
    for (let entry = offsets[node]; entry < offsets[node + 1] && depths[node] < steps; entry++) {
      if (depths[neighbors[entry]] >= 0) continue;
      depths[neighbors[entry]] = depths[node] + 1;
      queue.push(neighbors[entry]);
    }
  }
  return queue.map((node) => part.ids[node]);
}

/** 1 for each edge that is among the `count` strongest of either end. Of equals, the earlier wins. */
function strongestOfEach(part: Part, strengths: Float64Array, count: number): Uint8Array {
  const { offsets, edges } = buildAdjacency(part, 'both');
  const isKept = new Uint8Array(part.edgeCount);
  const takenBy = new Int32Array(part.edgeCount).fill(-1);
  for (let node = 0; node < part.nodeCount; node++) {
    for (let rank = Math.min(count, offsets[node + 1] - offsets[node]); rank > 0; rank--) {
      let best = -1;
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const edge = edges[entry];
        if (takenBy[edge] !== node && (best < 0 || strengths[edge] > strengths[best])) best = edge;
      }
      takenBy[best] = node;
      isKept[best] = 1;
    }
  }
  return isKept;
}

export class Narrowing {
  readonly #explorer: Host;
  /** What each recipe was last worked out from. */
  readonly #bases = new WeakMap<unknown[], unknown[]>();
  readonly #asked = new Map<Key, Clause | undefined>();

  constructor(explorer: Host) {
    this.#explorer = explorer;
  }

  recipe<Name extends Key>(key: Name): Recipes[Name] | undefined {
    return (this.#asked.get(key) ?? this.#explorer.filters.clauses.get(key))?.choice as Recipes[Name] | undefined;
  }

  async set<Name extends Key>(
    key: Name,
    label: string,
    choice: Recipes[Name] | undefined,
    slides = false,
  ): Promise<void> {
    const asked = choice && { label, choice };
    this.#asked.set(key, asked);
    const clause = asked && (await this.#workOut(key, asked));
    if (this.#asked.get(key) !== asked) return;
    this.#asked.delete(key);
    this.#explorer.filters.set(key, clause, { slides });
  }

  /** Takes in a change of the data or of other conditions. */
  async follow(): Promise<void> {
    const { filters } = this.#explorer;
    for (const key of KEYS) {
      const clause = filters.clauses.get(key);
      if (!clause?.choice || areSame(this.#basisOf(key), this.#bases.get(clause.choice))) continue;
      const fresh = await this.#workOut(key, clause);
      const isCurrent = filters.clauses.get(key)?.choice === clause.choice;
      if (isCurrent && (fresh.nodes !== clause.nodes || fresh.edges !== clause.edges)) filters.amend(key, fresh);
    }
  }

  /** The timeline is left out, so that the same nodes stay while it plays. */
  #ignoredBy(key: Key): string[] {
    return [TIME, ...KEYS.slice(KEYS.indexOf(key))];
  }

  #basisOf(key: Key): unknown[] {
    const { fields, filters } = this.#explorer;
    const others = [...filters.clauses].filter(([other]) => !this.#ignoredBy(key).includes(other));
    return [fields.of('edge'), ...others.map(([, clause]) => clause)];
  }

  async #workOut(key: Key, { label, choice = [] }: Clause): Promise<Clause> {
    this.#bases.set(choice, this.#basisOf(key));
    const part = await this.#explorer.partLeft(...this.#ignoredBy(key));
    const { fields, graph } = this.#explorer;
    const clause: Clause = { label, choice };
    if (key === 'strongest') clause.edges = await this.#strongest(part, choice as Recipes['strongest']);
    else if (key === 'focus') clause.nodes = among(neighbourhood(part, choice as Recipes['focus']));
    else {
      const [largest = [], ...others] = componentsIn(part);
      // The part has no other nodes, so the shorter list will do.
      clause.nodes = 2 * largest.length > part.nodeCount ? `!${among(others.flat())}` : among(largest);
    }
    // Reading a long list of ids is a task of its own, which the filter then need not repeat.
    if (isLarge(graph)) await fields.part([clause]);
    return clause;
  }

  async #strongest(part: Part, [scope, count, path]: Recipes['strongest']): Promise<string> {
    const { fields, graph } = this.#explorer;
    const values = fields.values('edge', path) as number[];
    const strengths = new Float64Array(part.edges).map((edge) =>
      Number.isFinite(values[edge]) ? values[edge] : -Infinity,
    );
    await pauseIfLarge(graph);
    if (scope === 'overall') {
      // Edges that tie with the last one stay too, since nothing sets them apart.
      const weakest = strengths.sort().at(-count) ?? -Infinity;
      return weakest > -Infinity ? `${path} >= ${literal(weakest)}` : '*';
    }
    const kept = strongestOfEach(part, strengths, count);
    await pauseIfLarge(graph);
    const ids = fields.values('edge', 'id') as string[];
    await pauseIfLarge(graph);
    const isMost = 2 * kept.reduce((sum, isKept) => sum + isKept, 0) > kept.length;
    const listed = part.edges.filter((_, edge) => kept[edge] !== Number(isMost));
    return `${isMost ? '!' : ''}${among(Array.from(listed, (edge) => ids[edge]))}`;
  }
}
