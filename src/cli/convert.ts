// `--out`: loads, lays out and analyses without a browser, and writes one file.
import { stat, writeFile } from 'node:fs/promises';
import { extname, parse } from 'node:path';
import { Graph, listFormats } from '../core.js';
import { DeclaredAlgorithms } from '../element/declared-algorithms.js';
import { writePage } from '../standalone/page.js';
import { scriptText } from '../standalone/script-text.js';
import { usageError, type Command } from './command.js';
import { bytesOf, fileError, type Input } from './inputs.js';
import { reportOn, say, warn } from './terminal.js';

function formatOf(out: string): string {
  const extension = extname(out).slice(1).toLowerCase();
  if (/^html?$/.test(extension)) return 'html';
  const format = listFormats().find(({ extensions }) => extensions.includes(extension));
  if (format) return format.name;
  const choices = ['html', ...listFormats().map(({ extensions }) => extensions[0])];
  throw usageError(`Cannot write "${out}". Its extension must be one of: ${choices.join(', ')}.`);
}

/** Most formats hold less than was read, so writing over an input would lose the rest. */
async function refuseOverwriting(out: string, inputs: Input[]): Promise<void> {
  const target = await stat(out, { bigint: true }).catch(() => undefined);
  for (const input of inputs) {
    const source = target && 'path' in input && (await stat(input.path, { bigint: true }));
    if (source && source.ino === target.ino && source.dev === target.dev)
      throw usageError(`"${out}" is one of the inputs.`);
  }
}

export async function convert(inputs: Input[], out: string, command: Command): Promise<void> {
  const format = formatOf(out);
  if (inputs.length === 0) throw usageError('Name a file to read, or pipe one in. See --help.');
  await refuseOverwriting(out, inputs);
  const graph = new Graph();
  reportOn(graph);
  graph.layout.choose(command.layout);
  // A page gets the layout that the element would give it. A data file gets positions only if they are asked for.
  graph.layout.automatic = format === 'html' || command.layout !== undefined;
  const files = inputs.map(async (input) => new File([(await bytesOf(input)) as BlobPart], input.name));
  await graph.load(await Promise.all(files), command.load);
  await graph.whenIdle();

  const algorithms = new DeclaredAlgorithms(graph);
  const { signal } = new AbortController();
  await algorithms.run(command.algorithms, signal);
  // Other formats take the results as attributes, and could only warn of the styles that come with them.
  if (format !== 'html' && format !== 'json') await algorithms.run([], signal);
  await graph.whenIdle();

  const { name: title } = parse('path' in inputs[0] ? inputs[0].name : out);
  const content =
    format === 'html'
      ? await writePage(graph, { script: await scriptText(), title, attributes: { controls: '' }, onWarning: warn })
      : await graph.export(format);
  await writeFile(out, content).catch((error: NodeJS.ErrnoException) => Promise.reject(fileError('write', out, error)));
  say(
    `Wrote ${out}: ${graph.nodeCount.toLocaleString('en-US')} nodes, ${graph.edgeCount.toLocaleString('en-US')} edges.`,
  );
}
