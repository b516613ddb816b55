// Turns RDF's triples into a graph: resources are nodes, literals their attributes, and the rest edges.
import type { Builder } from '../builder.js';
import { isNumeral } from '../values.js';
import { Prefixes, RDFS_LABEL, XSD } from './prefixes.js';

/** As the RDF/JS data model has it. */
export interface Term {
  termType: string;
  value: string;
  language?: string;
  datatype?: { value: string };
}

export interface TripleOptions {
  prefixes?: Prefixes;
  /** The predicate that gives labels, in place of `rdfs:label`. */
  labelPredicate?: string;
  /** The label's language, where there are several. English by default. */
  language?: string;
  /** Gives each edge the id "subject predicate object", so that a triple that comes again is the same edge. */
  namesEdges?: boolean;
}

const NUMBER_TYPE = /^(decimal|double|float|\w*(integer|int|long|short|byte))$/i;

function valueOf({ value, datatype }: Term): unknown {
  const type = datatype?.value.startsWith(XSD) ? datatype.value.slice(XSD.length) : '';
  if (type === 'boolean' && /^(true|false|0|1)$/.test(value)) return value === 'true' || value === '1';
  const losesDigits = /^[-+]?\d{16,}$/.test(value) && !Number.isSafeInteger(Number(value));
  return NUMBER_TYPE.test(type) && isNumeral(value) && !losesDigits ? Number(value) : value;
}

/** Takes triples in any order. Names are settled at the end, since a prefix may be declared late. */
export class TripleReader {
  readonly prefixes: Prefixes;
  readonly #builder: Builder;
  readonly #options: TripleOptions;
  /** By predicate, and then by node. */
  readonly #literals = new Map<string, Map<number, Term[]>>();
  /** By predicate, and then by a number for the two ends: the edge. A graph is a set of triples. */
  readonly #edges = new Map<string, Map<number, number>>();
  readonly #blankNodes = new Map<string, number>();
  readonly #namedNodes = new Set<number>();

  constructor(builder: Builder, options: TripleOptions = {}) {
    this.#builder = builder;
    this.#options = options;
    this.prefixes = options.prefixes ?? new Prefixes();
    builder.directed = true;
  }

  add(subject: Term, predicate: string, object: Term): void {
    const builder = this.#builder;
    if (subject.termType === 'Quad' || object.termType === 'Quad')
      return builder.warn('quoted-triple', 'Statements about other statements were left out.', predicate);
    const source = this.node(subject);
    if (object.termType === 'Literal') {
      const byNode = entryOf(this.#literals, predicate, () => new Map<number, Term[]>());
      builder.check('attributes', this.#literals.size - 1);
      return void entryOf(byNode, source, () => []).push(object);
    }
    const target = this.node(object);
    const { ids } = builder.store.nodes;
    const id = this.#options.namesEdges ? `${ids[source]} ${predicate} ${ids[target]}` : undefined;
    const byEnds = entryOf(this.#edges, predicate, () => new Map<number, number>());
    // Two slots of 26 bits fit in a double.
    entryOf(byEnds, source * 2 ** 26 + target, () => builder.edge(source, target, undefined, id));
  }

  /** A blank node's name holds only within one file, so its id has the file's name in it. */
  node({ termType, value }: Term): number {
    const builder = this.#builder;
    if (termType === 'BlankNode')
      return entryOf(this.#blankNodes, value, () => builder.end(`_:${builder.file}#${builder.store.nodes.length}`));
    const slot = builder.end(value);
    this.#namedNodes.add(slot);
    return slot;
  }

  finish(): void {
    const builder = this.#builder;
    const { nodes, edges } = builder.store;
    const { labelPredicate = RDFS_LABEL } = this.#options;
    for (const slot of this.#namedNodes) nodes.labels[slot] ??= this.prefixes.shorten(nodes.ids[slot]);
    [...this.#blankNodes.values()].forEach((slot, position) => (nodes.labels[slot] = `_:b${position + 1}`));
    for (const [predicate, byEnds] of this.#edges) {
      const label = this.prefixes.shorten(predicate);
      for (const slot of byEnds.values()) edges.labels[slot] = label;
    }
    const taken = new Set<string>();
    for (const [predicate, byNode] of this.#literals) {
      const short = this.prefixes.shorten(predicate);
      const name = taken.has(short) ? predicate : short;
      taken.add(name);
      for (const [slot, literals] of byNode) {
        const values = [...new Set(literals.map(valueOf))];
        if (predicate === labelPredicate) nodes.labels[slot] = this.#labelAmong(literals);
        if (values.length > 1) builder.set(nodes, name, slot, values);
        else if (predicate !== labelPredicate) builder.set(nodes, name, slot, values[0]);
      }
    }
  }

  #labelAmong(literals: Term[]): string {
    const inLanguage = (tag: string): Term | undefined =>
      literals.find(({ language = '' }) => `${language}-`.toLowerCase().startsWith(`${tag.toLowerCase()}-`));
    return (inLanguage(this.#options.language ?? '') ?? inLanguage('') ?? inLanguage('en') ?? literals[0]).value;
  }
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
