// Runs a built-in writer in time slices, and tells of what the format could not hold.
import { modelOf, type ReadableGraph } from '../../model/readable-graph.js';
import { timeSlicer } from '../../support/pause.js';
import type { ExportOptions } from '../options.js';
import { warnOfLosses } from './losses.js';
import { Output } from './output.js';
import { shownLooksOf, snapshot, type StyledGraph } from './snapshot.js';
import type { Writer } from './writer.js';

/** Enough that joining them is cheap, and few enough that a pause comes in time. */
const LINES_PER_BLOCK = 1000;

export async function writeGraph(
  graph: ReadableGraph,
  writer: Writer,
  format: string,
  options: ExportOptions,
): Promise<string> {
  const model = modelOf(graph);
  const { styleManager } = graph as StyledGraph;
  const store = snapshot(model, options.visibleOnly, writer.looks && shownLooksOf(graph, options), writer.looks);
  const output = new Output(store, options.dialect ?? format, styleManager.toJSON(), options.styled);
  const pause = timeSlicer();
  const lines: string[] = [];
  let text = '';
  warnOfLosses(writer, output, styleManager.countUnsavedLayers());
  for (const line of writer.write(output)) {
    if (lines.push(line) < LINES_PER_BLOCK) continue;
    text += `${lines.splice(0).join('\n')}\n`;
    await pause();
  }
  if (lines.length > 0) text += `${lines.join('\n')}\n`;
  for (const warning of output.warnings.list()) options.onWarning?.(warning);
  return text;
}
