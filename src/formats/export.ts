import * as z from 'zod/mini';
import { copyStore } from '../model/copy.js';
import type { Model } from '../model/model.js';
import type { Store } from '../model/store.js';
import { asGraphViewerError, GraphViewerError, type Warning } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { parseOptions } from '../support/options.js';
import { timeSlicer } from '../support/pause.js';
import { JSON_DIALECTS, type FormatName, type JsonDialect } from './catalog.js';
import { csvWriter } from './write/csv.js';
import { jsonWriter } from './write/dialects.js';
import { dot } from './write/dot.js';
import { gdf } from './write/gdf.js';
import { gexf } from './write/gexf.js';
import { gml } from './write/gml.js';
import { graphml } from './write/graphml.js';
import { edgelist, leda, matrix, tgf } from './write/lines.js';
import { warnOfLosses } from './write/losses.js';
import { Output, type Writer } from './write/output.js';
import { pajek } from './write/pajek.js';

export interface ExportOptions {
  /** For `json`: whose JSON to write. By default our own document, which holds everything. */
  dialect?: JsonDialect;
  /** For `csv` and `tsv`: which table to write. The edges by default. */
  table?: 'nodes' | 'edges';
  /** Writes only the nodes that are shown, and the shown edges between them. */
  visibleOnly?: boolean;
  /** Hears of each thing that the format cannot hold, as `graph-warning` does. */
  onWarning?: (warning: Warning) => void;
}

/** What an export needs of the style manager. */
interface SavableStyles {
  toJSON(): ConstructorParameters<typeof Output>[2];
  countUnsavedLayers(): number;
}

const LINES_PER_BLOCK = 1000;

function writerFor(format: string, { dialect, table }: ExportOptions): Writer {
  const writers: Record<FormatName, Writer> = {
    ...{ json: jsonWriter(dialect), csv: csvWriter(',', table), tsv: csvWriter('\t', table) },
    ...{ graphml, gexf, gml, dot, pajek, gdf, tgf, leda, matrix, edgelist },
  };
  if (!Object.hasOwn(writers, format)) {
    const advice = suggestName(String(format), Object.keys(writers));
    throw new GraphViewerError('unknown-format', `Unknown export format "${format}". ${advice}`);
  }
  const misplaced = dialect && format !== 'json' ? 'dialect' : table && !format.endsWith('sv') ? 'table' : undefined;
  if (misplaced) throw new GraphViewerError('invalid-options', `Export options: ${format} has no "${misplaced}".`);
  return writers[format as FormatName];
}

/** A copy has no gaps, and does not change while the writer pauses. */
function snapshot(model: Model, visibleOnly = false): Store {
  const { store } = model;
  if (!visibleOnly) return copyStore(store);
  const shown = model.view.shown();
  const [nodes, edges] = [store.nodes.liveSlots(), store.edges.liveSlots()];
  return copyStore(
    store,
    nodes.filter((slot) => shown.nodes[slot]),
    edges.filter((slot) => shown.edges[slot]),
  );
}

export async function exportGraph(
  model: Model,
  styleManager: SavableStyles,
  format: string,
  given?: ExportOptions,
): Promise<string> {
  const schema = z.strictObject({
    dialect: z.optional(z.enum(JSON_DIALECTS)),
    table: z.optional(z.enum(['nodes', 'edges'])),
    visibleOnly: z.optional(z.boolean()),
    onWarning: z.optional(z.custom<ExportOptions['onWarning']>((value) => typeof value === 'function')),
  });
  const options = parseOptions(schema, given, 'Export options');
  const writer = writerFor(format, options);
  const output = new Output(snapshot(model, options.visibleOnly), options.dialect ?? format, styleManager.toJSON());
  const pause = timeSlicer();
  const lines: string[] = [];
  let text = '';
  try {
    warnOfLosses(writer, output, styleManager.countUnsavedLayers());
    for (const line of writer.write(output)) {
      if (lines.push(line) < LINES_PER_BLOCK) continue;
      text += `${lines.splice(0).join('\n')}\n`;
      await pause();
    }
    if (lines.length > 0) text += `${lines.join('\n')}\n`;
  } catch (error) {
    throw asGraphViewerError(error, 'export-failed', `The graph cannot be written as ${format}`);
  }
  for (const warning of output.warnings.list()) {
    options.onWarning?.(warning);
    model.events.emit('graph-warning', warning);
  }
  return text;
}
