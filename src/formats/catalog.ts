// The built-in formats. To add one, write its reader and list it here: the registry, detection, the worker, export and
// the explorer all follow from this list. Readers and writers load on first use.
import { loadExtras } from '../worker/extras.js';
import type { Builder } from './builder.js';
import { JSON_DIALECTS } from './json/dialect-names.js';
import { FENCE, opensAsMermaid } from './mermaid/signature.js';
import type { ExportOptions } from './options.js';
import {
  BINARY_MARKS,
  hasXmlRoot,
  looksLikeDot,
  looksLikeGml,
  looksLikeLgl,
  looksLikeSif,
  looksLikeTgf,
  looksLikeTurtle,
  opensWith,
} from './signatures.js';
import type { RowTable } from './tables/row-table.js';
import type { TextInput } from './text-input.js';
import type { Writer } from './write/writer.js';

/** Fills the builder, or returns tables, which are read once those of all the load's files are known. */
export type Reader = (input: TextInput, builder: Builder) => Promise<RowTable[] | void>;

export interface BuiltInFormat {
  type: string;
  title: string;
  extensions: string[];
  mediaType?: string;
  dialects?: string[];
  /** The names of the options that it takes besides the common ones. */
  readOptions?: string[];
  writeOptions?: string[];
  /** The first in the list that says yes gets the file, whatever its name. */
  detect?: (start: string, bytes: Uint8Array) => boolean;
  reader: () => Promise<Reader>;
  writer?: (options: ExportOptions) => Promise<Writer>;
}

/** Tells tables, matrices and edge lists apart, and so also takes the files that no format claims. */
export const textTableReader = async (): Promise<Reader> => (await import('./tables/text-table.js')).openTextTable;

export const BUILT_IN_FORMATS: BuiltInFormat[] = [
  {
    type: 'json',
    title: 'JSON',
    extensions: ['json', 'cyjs', 'jsonl', 'ndjson', 'canvas'],
    mediaType: 'application/json',
    dialects: [...JSON_DIALECTS],
    detect: opensWith(/^(\{\s*("|\}\s*$)|\[\s*([{[]|\]\s*$|$))/),
    reader: async () => (await import('./json/read.js')).readJsonText,
    writer: async ({ dialect }) => (await import('./json/write-dialects.js')).jsonWriter(dialect),
  },
  {
    type: 'csv',
    title: 'CSV',
    extensions: ['csv'],
    mediaType: 'text/csv',
    writeOptions: ['table'],
    reader: textTableReader,
    writer: async ({ table }) => (await import('./tables/write-csv.js')).csvWriter(',', table),
  },
  {
    type: 'tsv',
    title: 'TSV',
    extensions: ['tsv', 'tab'],
    mediaType: 'text/tab-separated-values',
    writeOptions: ['table'],
    reader: textTableReader,
    writer: async ({ table }) => (await import('./tables/write-csv.js')).csvWriter('\t', table),
  },
  {
    type: 'xlsx',
    title: 'Excel workbook',
    extensions: ['xlsx', 'xlsm'],
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    detect: (_start, bytes) => BINARY_MARKS.xlsx(bytes),
    reader: async () => (await loadExtras('Excel workbooks', () => import('./xlsx/read.js'))).readXlsx,
  },
  {
    type: 'parquet',
    title: 'Parquet',
    extensions: ['parquet'],
    mediaType: 'application/vnd.apache.parquet',
    detect: (_start, bytes) => BINARY_MARKS.parquet(bytes),
    reader: async () => (await loadExtras('Parquet files', () => import('./columnar/parquet.js'))).readParquet,
  },
  {
    type: 'arrow',
    title: 'Arrow',
    extensions: ['arrow', 'arrows', 'feather', 'ipc'],
    mediaType: 'application/vnd.apache.arrow.file',
    detect: (_start, bytes) => BINARY_MARKS.arrow(bytes),
    reader: async () => (await loadExtras('Arrow files', () => import('./columnar/arrow.js'))).readArrow,
  },
  {
    type: 'turtle',
    title: 'Turtle',
    extensions: ['ttl', 'nt', 'trig', 'nq', 'n3'],
    mediaType: 'text/turtle',
    detect: looksLikeTurtle,
    reader: async () => (await loadExtras('Turtle files', () => import('./rdf/turtle.js'))).readTurtle,
  },
  {
    type: 'graphml',
    title: 'GraphML',
    extensions: ['graphml'],
    mediaType: 'application/graphml+xml',
    detect: hasXmlRoot('graphml'),
    reader: async () => (await import('./graphml/read.js')).readGraphml,
    writer: async () => (await import('./graphml/write.js')).graphml,
  },
  {
    type: 'gexf',
    title: 'GEXF',
    extensions: ['gexf'],
    mediaType: 'application/gexf+xml',
    detect: hasXmlRoot('gexf'),
    reader: async () => (await import('./gexf/read.js')).readGexf,
    writer: async () => (await import('./gexf/write.js')).gexf,
  },
  {
    type: 'gml',
    title: 'GML',
    extensions: ['gml'],
    detect: looksLikeGml,
    reader: async () => (await import('./gml/read.js')).readGml,
    writer: async () => (await import('./gml/write.js')).gml,
  },
  {
    type: 'dot',
    title: 'Graphviz DOT',
    extensions: ['gv', 'dot'],
    mediaType: 'text/vnd.graphviz',
    detect: looksLikeDot,
    reader: async () => (await import('./dot/read.js')).readDot,
    writer: async () => (await import('./dot/write.js')).dot,
  },
  {
    type: 'mermaid',
    title: 'Mermaid',
    extensions: ['mmd', 'mermaid'],
    mediaType: 'text/vnd.mermaid',
    detect: (start) => opensAsMermaid(start) || FENCE.test(start),
    reader: async () => (await import('./mermaid/read.js')).readMermaid,
    writer: async () => (await import('./mermaid/write.js')).mermaid,
  },
  {
    type: 'pajek',
    title: 'Pajek',
    extensions: ['net', 'paj'],
    detect: opensWith(/^\*\s*(vertices|network|arcs|edges|links|partition|vector|permutation|cluster)/i),
    reader: async () => (await import('./pajek/read.js')).readPajek,
    writer: async () => (await import('./pajek/write.js')).pajek,
  },
  {
    type: 'gdf',
    title: 'GDF',
    extensions: ['gdf'],
    detect: opensWith(/^nodedef\s*>/i),
    reader: async () => (await import('./gdf/read.js')).readGdf,
    writer: async () => (await import('./gdf/write.js')).gdf,
  },
  {
    type: 'tgf',
    title: 'Trivial Graph Format',
    extensions: ['tgf'],
    detect: looksLikeTgf,
    reader: async () => (await import('./tgf.js')).readTgf,
    writer: async () => (await import('./tgf.js')).tgf,
  },
  {
    type: 'leda',
    title: 'LEDA',
    extensions: ['gw', 'lgr', 'leda'],
    detect: opensWith(/^LEDA\.GRAPH/),
    reader: async () => (await import('./leda.js')).readLeda,
    writer: async () => (await import('./leda.js')).leda,
  },
  {
    type: 'matrix',
    title: 'Adjacency matrix',
    extensions: ['mat', 'matrix'],
    reader: textTableReader,
    writer: async () => (await import('./tables/write-matrix.js')).matrix,
  },
  {
    type: 'edgelist',
    title: 'Edge list',
    extensions: ['edgelist', 'edges', 'el', 'ncol', 'adjlist'],
    reader: textTableReader,
    writer: async () => (await import('./tables/write-edge-list.js')).edgelist,
  },
  {
    type: 'sif',
    title: 'Simple Interaction Format',
    extensions: ['sif'],
    detect: looksLikeSif,
    reader: async () => (await import('./sif.js')).readSif,
    writer: async () => (await import('./sif.js')).sif,
  },
  {
    type: 'lgl',
    title: 'Large Graph Layout',
    extensions: ['lgl'],
    detect: looksLikeLgl,
    reader: async () => (await import('./lgl.js')).readLgl,
  },
];
