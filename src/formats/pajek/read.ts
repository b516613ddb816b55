// Reads Pajek networks and projects, also as NetworkX, Infomap and SocNetV write them.
import type { Builder } from '../builder.js';
import { warnOfQuote } from '../quotes.js';
import { splitWords } from '../tables/split.js';
import type { TextInput } from '../text-input.js';
import { numberIfPlain, parseLoneNumber } from '../values.js';
import { quote } from '../warnings.js';
import { readParameters } from './parameters.js';

const skip = (): void => undefined;

/** Many writers leave the quotes inside a label unescaped. */
function wordsOf(line: string, builder: Builder): string[] {
  const words = splitWords(line);
  if (line.includes('\\"') || !words.some((word) => word.includes('"'))) return words;
  warnOfQuote(line, builder);
  return splitWords(line.replace(/"(.*)"/, (_, label) => JSON.stringify(label)));
}

class PajekReader {
  readonly #builder: Builder;
  readonly #relations = new Map<string, string>();
  #readLine: (words: string[]) => void;
  #relation: string | undefined;
  /** The declared number of vertices, and of those in the first mode of a two-mode network. */
  #count: number | undefined;
  #firstMode = 0;
  #firstNumber = 1;
  #verticesAreOpen = false;
  #matrixEntriesLeft = 0;
  #isPastTheNetwork = false;
  /** A list of values repeats the count of vertices, once. */
  #awaitsCountOfValues = false;
  /** Each writes a list of values that came before the vertices. */
  readonly #earlyValues: (() => void)[] = [];
  #slotsByLabel: Map<string | undefined, number> | undefined;

  constructor(builder: Builder) {
    this.#builder = builder;
    this.#readLine = ([word]) => {
      throw builder.error(`expected "*Vertices", but found ${quote(word)}.`);
    };
  }

  take(line: string): void {
    if (line[0] === '*') this.#openSection(splitWords(line.replace(/^\*\s*/, '')));
    else if (line[0] !== '%' && line[0] !== '#') this.#readLine(wordsOf(line, this.#builder));
  }

  finish(): void {
    const builder = this.#builder;
    const { nodes } = builder.store;
    const isCut = this.#verticesAreOpen && nodes.length > 0 && nodes.length < (this.#count ?? 0);
    if (isCut) throw builder.truncated(`after ${nodes.length} of its ${this.#count} vertices`);
    if (this.#matrixEntriesLeft > 0) throw builder.truncated('before its matrix is complete');
    this.#closeVertices();
    for (const write of this.#earlyValues) write();
    // NetworkX puts every vertex that has no place at the origin.
    if (nodes.length > 1 && nodes.positions.subarray(0, 2 * nodes.length).every((value) => value === 0))
      nodes.positions.fill(NaN);
  }

  #openSection([word, ...rest]: string[]): void {
    const builder = this.#builder;
    const section = word.toLowerCase();
    const isValues = /^(partition|vector|permutation|cluster|hierarchy)$/;
    const repeatsCount = section === 'vertices' && this.#awaitsCountOfValues;
    this.#awaitsCountOfValues = isValues.test(section) && section !== 'cluster';
    if (repeatsCount) return;
    if (this.#matrixEntriesLeft > 0) throw builder.error('the matrix before this line has too few entries.');
    this.#closeVertices();
    this.#readLine = skip;
    if ((section === 'network' || section === 'vertices') && this.#count !== undefined && !this.#isPastTheNetwork) {
      builder.warn('several-graphs', 'The file holds several networks. The first was read.');
      this.#isPastTheNetwork = true;
    }
    if (this.#isPastTheNetwork) return;

    const [, number, name] = /^:\s*(\d+)\s*(.*)/.exec(rest.join(' ')) ?? [];
    if (name) this.#relations.set(number, name);
    this.#relation = number;
    const directed = builder.options.directed ?? section.startsWith('arcs');
    if (section === 'vertices') this.#openVertices(rest);
    else if (section === 'arcs' || section === 'edges') this.#readLine = (words) => this.#readEdge(words, directed);
    // Infomap's links state no direction.
    else if (section === 'links' || section === 'bipartite')
      this.#readLine = (words) => this.#readEdge(words, undefined);
    else if (section === 'arcslist' || section === 'edgeslist') {
      this.#readLine = ([source, ...targets]) =>
        targets.forEach((target) => this.#edge(this.#end(source), this.#end(target), directed));
    } else if (section === 'matrix') this.#openMatrix();
    else if (section === 'network' && rest.length > 0) builder.store.attributes.name = rest.join(' ');
    else if (isValues.test(section) && section !== 'hierarchy')
      this.#openValues(rest.join(' ') || section, section === 'cluster');
    else if (section !== 'network') builder.warn('unsupported', 'Sections of these kinds were skipped.', `*${word}`);
  }

  #openVertices([count, firstMode]: string[]): void {
    const builder = this.#builder;
    if (!/^\d+$/.test(count ?? '0')) throw builder.error(`expected the number of vertices, but found ${quote(count)}.`);
    builder.check('nodes', (this.#count = Number(count ?? 0)));
    this.#firstMode = Math.min(this.#count, parseInt(firstMode) || 0);
    this.#verticesAreOpen = true;
    const { nodes } = builder.store;
    this.#readLine = (words) => {
      const slot = builder.node(words[0]);
      if (words[1]) nodes.labels[slot] = words[1];
      const place: number[] = [];
      for (let value; place.length < 3 && (value = parseLoneNumber(words[2 + place.length])) !== undefined;)
        place.push(value);
      const [x, y, z = 0] = place;
      builder.place(slot, x, y);
      // Infomap gives a vertex a weight, and no place.
      if (place.length === 1) builder.set(nodes, 'weight', slot, x);
      // Pajek writes a depth of 0.5 for a flat drawing.
      if (z % 0.5 !== 0) builder.set(nodes, 'z', slot, z);
      readParameters(words, 2 + place.length, nodes, slot, builder);
    };
  }

  /** Vertices without a line of their own exist all the same. */
  #closeVertices(): void {
    if (!this.#verticesAreOpen) return;
    this.#verticesAreOpen = false;
    const builder = this.#builder;
    const { nodes } = builder.store;
    if (builder.slotOf('0') >= 0) this.#firstNumber = 0;
    for (let number = this.#firstNumber; nodes.length < (this.#count ?? 0); number++) {
      if (builder.slotOf(String(number)) < 0) builder.node(String(number));
    }
    if (this.#firstMode <= 0) return;
    nodes.ids.forEach((id, slot) =>
      builder.set(nodes, 'mode', slot, Number(id) - this.#firstNumber < this.#firstMode ? 1 : 2),
    );
  }

  #end(word: string): number {
    const { nodes } = this.#builder.store;
    const slot = this.#builder.slotOf(word);
    if (slot >= 0) return slot;
    if (/^-?\d+$/.test(word)) return this.#builder.end(String(Math.abs(Number(word))));
    this.#slotsByLabel ??= new Map(nodes.ids.map((_, each) => [nodes.labels[each], each]));
    return this.#slotsByLabel.get(word) ?? this.#builder.end(word);
  }

  #vertexAt(position: number): number {
    return this.#end(String(position + this.#firstNumber));
  }

  #edge(
    source: number,
    target: number,
    directed: boolean | undefined,
    weight?: number,
    relation = this.#relation,
  ): number {
    const builder = this.#builder;
    const { edges } = builder.store;
    const slot = builder.edge(source, target, directed);
    if (weight !== undefined) edges.weights[slot] = weight;
    if (relation !== undefined) builder.set(edges, 'relation', slot, this.#relations.get(relation) ?? Number(relation));
    return slot;
  }

  #readEdge(words: string[], directed: boolean | undefined): void {
    const relation = words[0].endsWith(':') ? words.shift()?.slice(0, -1) : undefined;
    if (words.length < 2) return this.#builder.skipEdge(words[0]);
    const weight = words.length > 2 ? parseLoneNumber(words[2]) : undefined;
    const slot = this.#edge(this.#end(words[0]), this.#end(words[1]), directed, weight, relation);
    readParameters(words, weight === undefined ? 2 : 3, this.#builder.store.edges, slot, this.#builder);
  }

  /** In a two-mode network, the rows are the first mode and the columns the second. */
  #openMatrix(): void {
    const builder = this.#builder;
    const [count, firstMode] = [this.#count ?? 0, this.#firstMode];
    const columns = count - firstMode;
    const entries = (this.#matrixEntriesLeft = (firstMode || count) * columns);
    const directed = builder.options.directed ?? firstMode === 0;
    this.#readLine = (words) => {
      for (const word of words) {
        const entry = entries - this.#matrixEntriesLeft--;
        if (entry >= entries) throw builder.error('the matrix has too many entries.');
        const weight = parseLoneNumber(word);
        if (weight === undefined) builder.warn('bad-cell', 'Entries that are not numbers were left out.', word);
        if (weight)
          this.#edge(
            this.#vertexAt(Math.floor(entry / columns)),
            this.#vertexAt(firstMode + (entry % columns)),
            directed,
            weight,
          );
      }
    };
  }

  /** A value for each vertex in turn or, for a cluster, the numbers of its members. */
  #openValues(title: string, isCluster: boolean): void {
    const builder = this.#builder;
    const { nodes } = builder.store;
    const name = title.replace(/\.(clu|vec|per|cls)$/i, '');
    let position = 0;
    const write = (words: string[]): void => {
      for (const word of words) {
        const slot = builder.slotOf(isCluster ? word : String(this.#firstNumber + position++));
        if (slot >= 0) builder.set(nodes, name, slot, isCluster || numberIfPlain(word));
        else builder.warn('bad-cell', `Values of "${name}" that belong to no vertex were left out.`, word, name);
      }
    };
    this.#readLine = (words) => {
      this.#awaitsCountOfValues = false;
      if (nodes.length > 0) write(words);
      else this.#earlyValues.push(() => write(words));
    };
  }
}

export async function readPajek(input: TextInput, builder: Builder): Promise<void> {
  const reader = new PajekReader(builder);
  await input.lines((line) => reader.take(line));
  reader.finish();
}
