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
  "Tulip's TLP": [/^\s*\(tlp\s/, 'tlp'],
  'a Newick tree': [/^\s*\([^;{]*\)[^;\n()]*;\s*$/, 'nwk newick'],
  graph6: [/^>>(di|sparse|graph)/, 'g6 s6 d6'],
  GFA: [/^H\tVN:Z:/, 'gfa'],
  TNTP: [/^\s*<NUMBER OF /, 'tntp'],
  'a MatrixMarket array': [/^%+MatrixMarket.*array/],
};

/** How an Office file of before 2007 starts, as Windows-1252 shows it. One with a password is kept in the same way. */
const OLD_OFFICE = 'ÐÏ\x11à';

/** What is no graph file at all. These are refused even where the load names a text format. */
export function refuseNonText({ head }: TextInput, builder: Builder): void {
  const refusal = (what: string, code = 'unknown-format'): Error => builder.error(`this is ${what}.`, code);
  if (head.startsWith(OLD_OFFICE))
    throw refusal('an old Excel workbook (.xls), one with a password, or another Office file. Save it as plain .xlsx');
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
