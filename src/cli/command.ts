// Reads the command line's arguments.
import { parseArgs } from 'node:util';
import { Algorithm, Format, Layout, listFormats, type LoadOptions } from '../core.js';
import { choiceList, type Choice } from '../element/attribute-values.js';
import { tryJson } from '../formats/values.js';
import { loadOptionsSchema } from '../sources/load-options.js';
import { GraphViewerError, messageOf } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { parseOptions } from '../support/options.js';

export interface Command {
  files: string[];
  out?: string;
  layout?: string;
  algorithms: Choice[];
  load: LoadOptions;
  port: number;
  open: boolean;
  help: boolean;
}

const wrapped = (words: string[]): string => words.join(' ').replace(/(.{1,76})( |$)/g, '  $1\n');

export const help = (): string => `Usage: graph-viewer [files…] [options]

Opens a graph file, or a node table and an edge table, in the explorer, and
follows changes to them. A file called - is standard input, as is none at all.

  --out FILE           write FILE instead, as its extension says; no browser is needed
  --layout NAME        the layout to run
  --algorithms "A B"   the algorithms to run, such as "louvain pagerank"
  --format NAME        the files' format, where their content does not show it
  --option NAME=VALUE  an option of reading, such as sourceColumn=payer or sheet=2024
  --port N             the port to serve on; by default any that is free
  --no-open            print the address, and do not open a browser
  -h, --help           show this

Reads:
${wrapped(Format.list().map(({ name }) => name))}Writes:
${wrapped(['.html', ...listFormats().map(({ extensions }) => `.${extensions[0]}`)])}Layouts:
${wrapped(Layout.list().map(({ type }) => type))}`;

export const usageError = (message: string): GraphViewerError => new GraphViewerError('invalid-arguments', message);

const OPTIONS = {
  out: { type: 'string' },
  layout: { type: 'string' },
  algorithms: { type: 'string' },
  format: { type: 'string' },
  option: { type: 'string', multiple: true },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** A value is JSON where the option takes that, and else text: `header=false`, but `sheet=2024`. */
function loadOption(pair: string): [string, unknown] {
  const [, name, text] = /^([^=]+)=([^]*)$/.exec(pair) ?? [];
  if (!name) throw usageError(`--option takes NAME=VALUE, not "${pair}".`);
  const value = tryJson(text);
  return [name, value !== undefined && loadOptionsSchema().safeParse({ [name]: value }).success ? value : text];
}

function requireKnown(kind: string, name: string | undefined, names: string[]): void {
  if (name !== undefined && !names.includes(name))
    throw usageError(`Unknown ${kind} "${name}". ${suggestName(name, names)}`);
}

/** Whatever can be wrong with them is found here, before a long load. */
export function readCommand(args: string[]): Command {
  try {
    const { values, positionals: files } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { out, layout, format, port = '0' } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw usageError(`--port takes a number up to 65535, not "${port}".`);
    if (out !== undefined && values.port !== undefined)
      throw usageError('With --out nothing is served, so --port has no use.');
    const algorithms = choiceList('--algorithms', values.algorithms);
    const known = Algorithm.list().flatMap(({ type, name }) => [type, name]);
    for (const choice of algorithms)
      requireKnown('algorithm', typeof choice === 'string' ? choice : choice.type, known);
    requireKnown(
      'layout',
      layout,
      Layout.list().map(({ type }) => type),
    );
    requireKnown(
      'format',
      format,
      Format.list().map(({ type }) => type),
    );
    const given = { format, ...Object.fromEntries((values.option ?? []).map(loadOption)) };
    const load = parseOptions(loadOptionsSchema(), given, '--option');
    return {
      files,
      out,
      layout,
      algorithms,
      load,
      port: Number(port),
      open: !values['no-open'],
      help: values.help ?? false,
    };
  } catch (error) {
    throw usageError(messageOf(error).replace(/\. To specify a positional[^]*/, '. See --help.'));
  }
}
