// Files that no format claims, and that are refused by name since they would otherwise pass for a list of edges.
import type { Builder } from './builder.js';
import { extensionOf, looksBinary, xmlRootOf } from './signatures.js';
import type { TextInput } from './text-input.js';

/** Each with how it starts, and its extensions. */
const OTHER_FORMATS: Record<string, [RegExp, string?]> = {
  DIMACS: [/^(c\b.*\n|\n)*p \w\w+ +\d+ +\d/],
  'UCINET DL': [/^\s*dl[\s,]+(n\w?[\s=]+\d|format)/i],
  "NetDraw's VNA": [/^\s*\*(node|tie) (data|properties)/i, 'vna'],
  PlantUML: [/^\s*@start(uml|mindmap|wbs)/, 'puml plantuml'],
  'Turtle or N-Triples (RDF)': [
    /^(\s|#.*\n)*(@?(prefix\s+[\w.-]*:|base\s)\s*<|(<[^\s<>]+>|_:\S+)\s+(<[^\s<>]+>|a)\s+([<"[]|\w*:))/i,
    'ttl nt n3 nq trig',
  ],
  "Tulip's TLP": [/^\s*\(tlp\s/, 'tlp'],
  'a Newick tree': [/^\s*\([^;{]*\)[^;\n()]*;\s*$/, 'nwk newick'],
  graph6: [/^>>(di|sparse|graph)/, 'g6 s6 d6'],
  GFA: [/^H\tVN:Z:/, 'gfa'],
  TNTP: [/^\s*<NUMBER OF /, 'tntp'],
  'a MatrixMarket array': [/^%+MatrixMarket.*array/],
};

/** By their first bytes, as Windows-1252 shows them. */
const BINARY_FORMATS = {
  'PK\x03': 'a zip archive or an Excel workbook. Unpack it, or save it as CSV',
  'ÐÏ\x11à': 'an old Excel workbook or another Office file. Save it as CSV',
  'PAR1\x15': 'Parquet, which cannot be read. Save it as CSV',
  'ARROW1\0': 'Arrow, which cannot be read. Save it as CSV',
};

/** What is no graph file at all. These are refused even where the load names a text format. */
export function refuseNonText({ head }: TextInput, builder: Builder): void {
  const refusal = (what: string, code = 'unknown-format'): Error => builder.error(`this is ${what}.`, code);
  for (const [start, what] of Object.entries(BINARY_FORMATS)) if (head.startsWith(start)) throw refusal(what);
  if (looksBinary(head)) throw refusal('binary data, not a graph file');
  if (head.startsWith('version https://git-lfs')) throw refusal('a Git LFS pointer, not the file itself');
  if (!/^\s*</.test(head)) return;
  const root = xmlRootOf(head);
  if (/^\s*<!doctype html/i.test(head) || /^(html|head|body|title|h1|div|p|pre|meta|script)$/.test(root ?? '')) {
    const title = /<(?:title|h1)[^<>]*>([^<]{1,80})/i.exec(head)?.[1].trim();
    const page = title ? `an HTML page ("${title}")` : 'an HTML page';
    throw refusal(`${page}, not a graph. The address may be wrong, or need a login`, 'html-page');
  }
  if (!/^\s*<(\?xml|!|[\w:.-]+(\s+[\w:]+=|>\s*<))/.test(head)) return;
  if (!root) throw builder.truncated('before its first XML element');
  throw refusal(`${root === 'rdf' ? 'RDF/XML' : `XML with the root <${root}>`}, neither GraphML nor GEXF`);
}

export function refuseOtherFormats({ head, part }: TextInput, builder: Builder): void {
  const extension = extensionOf(part.name);
  for (const [name, [signature, extensions]] of Object.entries(OTHER_FORMATS)) {
    if (signature.test(head) || extensions?.split(' ').includes(extension))
      throw builder.error(`this is ${name}, which cannot be read.`, 'unknown-format');
  }
}
