// Writes IRIs short, as people do.

/** For files that declare none, such as N-Triples. */
const WELL_KNOWN = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  dc: 'http://purl.org/dc/elements/1.1/',
  dcterms: 'http://purl.org/dc/terms/',
  schema: 'http://schema.org/',
  dbo: 'http://dbpedia.org/ontology/',
  dbp: 'http://dbpedia.org/property/',
  dbr: 'http://dbpedia.org/resource/',
  wd: 'http://www.wikidata.org/entity/',
  wdt: 'http://www.wikidata.org/prop/direct/',
};

export const RDFS_LABEL = `${WELL_KNOWN.rdfs}label`;
export const XSD = WELL_KNOWN.xsd;

export class Prefixes {
  /** By namespace. */
  readonly #prefixes = new Map(Object.entries(WELL_KNOWN).map(([prefix, namespace]) => [namespace, prefix]));
  #longestFirst: string[] | undefined;

  /** A prefix that is declared again keeps only its last meaning, so that a short name stands for one IRI. */
  declare(prefix: string, namespace: string): void {
    for (const [other, name] of this.#prefixes) if (name === prefix) this.#prefixes.delete(other);
    this.#prefixes.set(namespace, prefix);
    this.#longestFirst = undefined;
  }

  /** With its prefix or, where it has none, by its last part. */
  shorten(iri: string): string {
    this.#longestFirst ??= [...this.#prefixes.keys()].sort((a, b) => b.length - a.length);
    const namespace = this.#longestFirst.find((each) => iri.startsWith(each));
    if (namespace) return `${this.#prefixes.get(namespace)}:${iri.slice(namespace.length)}`;
    return iri.slice(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1) || iri;
  }
}
