// The source `sparql`: any endpoint of the SPARQL 1.1 Protocol.
import * as z from 'zod/mini';
import { Builder } from '../../formats/builder.js';
import { Prefixes, RDFS_LABEL } from '../../formats/rdf/prefixes.js';
import { TripleReader, type Term } from '../../formats/rdf/triples.js';
import { parseTurtle } from '../../formats/rdf/turtle.js';
import { TextInput } from '../../formats/text-input.js';
import { toChunks } from '../../formats/to-chunks.js';
import { tryJson } from '../../formats/values.js';
import { throwIfAborted } from '../../support/errors.js';
import { parseOptions } from '../../support/options.js';
import type { DatabaseHits } from '../database.js';
import { configError } from '../fetch.js';
import { describeAll } from './chunks.js';
import { commonShape, PARTIAL, urlSchema } from './connection.js';
import type { Call, Connection, DatabaseConfig, Edge, Node, Side } from './connection.js';
import { Endpoint, refusal, type Answer } from './endpoint.js';
import { formOf, isIri, literal, oneOf, prefixesIn, termOf, type Binding } from './sparql-text.js';

/** What the source `sparql` takes. Its query is a `CONSTRUCT`, a `DESCRIBE` or a `SELECT`. */
export interface SparqlConfig extends DatabaseConfig {
  url: string | URL;
  /** Such as `en`. Text in other languages is then not fetched for new nodes, nor searched. */
  language?: string;
  /** The IRI of the predicate that gives labels, which a search looks through. `rdfs:label` by default. */
  labelPredicate?: string;
}

const schema = () =>
  z.strictObject({
    ...commonShape(),
    url: urlSchema(),
    language: z.optional(z.string()),
    labelPredicate: z._default(z.string().check(z.refine(isIri, 'give a whole IRI.')), RDFS_LABEL),
  });

type Rows = Record<string, Binding | undefined>[];

/** Tells the blank nodes of one answer from those of another. */
let answerCount = 0;

export class Sparql implements Connection {
  readonly options: z.output<ReturnType<typeof schema>>;
  readonly #endpoint: Endpoint;
  readonly #prefixes = new Prefixes();

  constructor(config: unknown) {
    this.options = parseOptions(schema(), config, 'Data source "sparql"');
    this.#endpoint = new Endpoint('sparql', this.options.url, this.options);
    this.#declarePrefixes();
  }

  canName = (id: string): boolean => /^[a-z][\w+.-]*:/i.test(id);
  nameOf = (id: string): string => this.#prefixes.shorten(id);

  async start(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const form = formOf(this.options.query);
    if (!form) throw configError('sparql', '"query" must be a CONSTRUCT, a DESCRIBE or a SELECT query.');
    return form === 'SELECT' ? this.#startFromRows(call) : this.#startFromTriples(call);
  }

  async edgesAt(id: string, side: Side, offset: number, limit: number, call: Call): Promise<Edge[]> {
    const triple = side === 'out' ? '?node ?p ?other FILTER(!isLiteral(?other))' : '?other ?p ?node';
    // A store may have the same triple in several graphs.
    const query = `SELECT DISTINCT ?p ?other WHERE { ${oneOf([id], triple)} } ORDER BY ?other ?p LIMIT ${limit} OFFSET ${offset}`;
    return (await this.#select(query, call)).rows.map(({ p, other }) => {
      const [predicate, end] = [termOf(p).value, termOf(other)];
      const otherId = end.termType === 'BlankNode' ? `_:${end.value}` : end.value;
      const [source, target] = side === 'out' ? [id, otherId] : [otherId, id];
      return { id: `${source} ${predicate} ${target}`, source, target, label: this.nameOf(predicate), directed: true };
    });
  }

  async describe(ids: string[], call: Call): Promise<Node[]> {
    const pattern = oneOf(ids, `?node ?p ?text FILTER(isLiteral(?text)) ${this.#inLanguage}`);
    const { rows } = await this.#select(`SELECT ?node ?p ?text WHERE { ${pattern} }`, call);
    const { nodes } = await this.#read(call, (triples) => {
      for (const { node, p, text } of rows) triples.add(termOf(node), termOf(p).value, termOf(text));
    });
    return nodes.map((node) => (node.label === this.nameOf(node.id) ? { ...node, label: undefined } : node));
  }

  async count(ids: string[], side: Side, call: Call): Promise<[string, number][]> {
    const pattern = oneOf(ids, `${side === 'out' ? '?node ?p ?other' : '?other ?p ?node'} FILTER(isIRI(?other))`);
    const distinct = `SELECT DISTINCT ?node ?p ?other WHERE { ${pattern} }`;
    const { rows } = await this.#select(`SELECT ?node (COUNT(*) AS ?n) WHERE { ${distinct} } GROUP BY ?node`, call);
    return rows.flatMap(({ node, n }): [string, number][] => (node && n ? [[node.value, Number(n.value)]] : []));
  }

  /** By label and, where none matches, by IRI. */
  async search(text: string, limit: number, call: Call): Promise<DatabaseHits['hits']> {
    const find = async (pattern: string, name: string): Promise<Rows> => {
      const test = `FILTER(isIRI(?node) && CONTAINS(LCASE(STR(${name})), ${literal(text.toLowerCase())}))`;
      const query = `SELECT DISTINCT ?node ?text WHERE { ${pattern} ${test} } ORDER BY STRLEN(STR(${name})) ?node LIMIT ${limit}`;
      return (await this.#select(query, call)).rows;
    };
    const labelled = await find(`?node <${this.options.labelPredicate}> ?text ${this.#inLanguage}`, '?text');
    const rows = labelled.length > 0 ? labelled : await find('{ ?node ?p ?o } UNION { ?s ?p ?node }', '?node');
    return rows.map(({ node, text }) => ({
      id: termOf(node).value,
      label: text?.value ?? this.nameOf(termOf(node).value),
    }));
  }

  get #inLanguage(): string {
    const { language } = this.options;
    return language ? `FILTER(LANG(?text) = "" || LANGMATCHES(LANG(?text), ${literal(language)}))` : '';
  }

  #declarePrefixes(): void {
    for (const [prefix, namespace] of prefixesIn(this.options.query)) this.#prefixes.declare(prefix, namespace);
  }

  async #startFromTriples(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const answer = await this.#ask(this.options.query, 'text/turtle, application/n-triples;q=0.9', call);
    return this.#read(call, async (triples, builder) => {
      const input = new TextInput({ content: answer.text, name: '' }, builder);
      // Virtuoso makes up prefixes such as ns1, which say nothing and differ from one answer to the next.
      const declare = (prefix: string, namespace: string): void =>
        void (/^ns\d+$/.test(prefix) || this.#prefixes.declare(prefix, namespace));
      await input.open();
      const count = await parseTurtle(input, triples, builder, declare).catch((error: unknown) => {
        throwIfAborted(call.signal);
        throw (error as { code?: string }).code === 'limit-exceeded' ? error : refusal(answer);
      });
      this.#declarePrefixes();
      this.#checkSize(count, answer, call);
    });
  }

  /** One variable lists nodes, two are the ends of edges, and three or more start with a triple. */
  async #startFromRows(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const { rows, names, answer } = await this.#select(this.options.query, call);
    this.#checkSize(rows.length, answer, call);
    const named = (...choices: string[]): string | undefined => choices.find((name) => names.includes(name));
    const [subject, object] = [named('source', 'subject', 's', 'from'), named('target', 'object', 'o', 'to')];
    const [from, to] = subject && object ? [subject, object] : [names[0], names[Math.min(2, names.length - 1)]];
    const between = subject && object ? named('predicate', 'p', 'relation') : names.length > 2 ? names[1] : undefined;
    const { nodes, edges } = await this.#read(call, (triples) => {
      for (const row of rows) {
        const [start, end] = [row[from], row[to]].map((binding): Term | undefined => binding && termOf(binding));
        if (start && end && from !== to) triples.add(start, (between && row[between]?.value) ?? to, end);
        else if (start) triples.node(start);
      }
    });
    const ids = nodes.map(({ id }) => id);
    const described = await describeAll(this, ids, call, () => false);
    const joined = nodes.map((node, at) => ({
      ...node,
      label: described[at].label ?? node.label,
      data: { ...described[at].data, ...node.data },
    }));
    return { nodes: joined, edges };
  }

  async #read(
    call: Call,
    fill: (triples: TripleReader, builder: Builder) => Promise<void> | void,
  ): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const builder = new Builder({}, call.signal);
    builder.enter(`answer${++answerCount}`);
    const { language, labelPredicate } = this.options;
    const triples = new TripleReader(builder, { prefixes: this.#prefixes, language, labelPredicate, namesEdges: true });
    await fill(triples, builder);
    triples.finish();
    const piece = builder.finish();
    for (const warning of piece.warnings) call.warnings.include(warning);
    const chunks = [...toChunks(piece)];
    return {
      nodes: chunks.flatMap(({ nodes }) => nodes as Node[]),
      edges: chunks.flatMap(({ edges }) => edges as Edge[]),
    };
  }

  /** A form needs no preflight, and has no limit on its length as a URL has. */
  async #ask(query: string, accept: string, call: Call): Promise<Answer> {
    const answer = await this.#endpoint.post(new URLSearchParams({ query }), call.signal, accept);
    const { ok, headers } = answer.response;
    if (!ok) throw refusal(answer);
    // Virtuoso answers 200 with what it had when it ran out of rows or of time.
    const most = headers.get('x-sparql-maxrows');
    if (most)
      call.warnings.add(PARTIAL, `The server stopped at its limit of ${most} rows, so this is not the whole answer.`);
    if (headers.get('x-sql-state') === 'S1TAT')
      call.warnings.add(PARTIAL, 'The server ran out of time, so this is not the whole answer.');
    return answer;
  }

  async #select(query: string, call: Call): Promise<{ rows: Rows; names: string[]; answer: Answer }> {
    const answer = await this.#ask(query, 'application/sparql-results+json', call);
    const { head, results } = (tryJson(answer.text) ?? {}) as {
      head?: { vars?: string[] };
      results?: { bindings?: Rows };
    };
    if (!Array.isArray(results?.bindings)) throw refusal(answer);
    return { rows: results.bindings, names: head?.vars ?? [], answer };
  }

  /** A page is not shown the headers of another origin, and other servers send none. A round number is then the only sign. */
  #checkSize(count: number, { response }: Answer, call: Call): void {
    // Virtuoso gives one triple more than its limit.
    const round = count - (count % 10 === 1 ? 1 : 0);
    const isAskedFor = /\bLIMIT\s+(\d+)\s*(OFFSET\s+\d+\s*)?$/i.exec(this.options.query)?.[1];
    const isUsualLimit = round >= 1000 && /^(1|2|25|5)0+$/.test(String(round));
    if (!isUsualLimit || Number(isAskedFor) <= count || response.headers.has('x-sparql-maxrows')) return;
    call.warnings.add(
      PARTIAL,
      `The answer has ${count} rows, which looks like a server's limit. It may not be the whole.`,
    );
  }
}
