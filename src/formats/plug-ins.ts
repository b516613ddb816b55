// Finds the files that belong to a plug-in's format, and reads them. That happens on the caller's thread, since a
// worker does not have the plug-in's code.
import { asGraphViewerError } from '../support/errors.js';
import { Builder } from './builder.js';
import { isBuiltIn, plugInFormats } from './built-in.js';
import { decode, unpack } from './decode.js';
import { extensionsOf, formats, type FormatClass } from './format.js';
import type { GraphData } from './graph-data.js';
import type { FilePart, ReadRequest } from './options.js';
import { TextInput } from './text-input.js';

export { toChunks } from './to-chunks.js';

function recognises(format: FormatClass, { head, firstBytes }: TextInput): boolean {
  try {
    return Boolean(format.detect?.(head, firstBytes));
  } catch {
    // It met a file that it did not expect, which must not keep other formats from that file.
    return false;
  }
}

/** A plug-in gets a file by its content, or by an extension unless it shares that one and `detect` said no. */
export async function findPlugIn(part: FilePart, request: ReadRequest): Promise<FormatClass | undefined> {
  if (request.format !== undefined) return plugInFormats().find(({ type }) => type === request.format);
  const builder = new Builder(request);
  builder.enter(part.name);
  const input = new TextInput(part, builder);
  await input.open().finally(() => input.close());
  const name = part.name.toLowerCase().replace(/\.gz$/, '');
  const claimsName = (format: FormatClass): boolean => extensionsOf(format).some((end) => name.endsWith(`.${end}`));
  const isShared = formats.values().some((format) => isBuiltIn(format) && claimsName(format));
  return (
    plugInFormats().find((format) => recognises(format, input)) ??
    plugInFormats().find((format) => claimsName(format) && !(format.detect && isShared))
  );
}

/** A `File`'s own `text` knows UTF-8 alone. */
async function fileOf(part: FilePart, builder: Builder): Promise<File> {
  const content = await unpack(part, builder);
  async function text(): Promise<string> {
    let all = '';
    for await (const chunk of decode({ ...part, content }, builder)) all += chunk;
    return all.replace(/^\uFEFF/, '');
  }
  return Object.assign(new File([content], part.name), { text });
}

export async function* readWithPlugIn(
  Class: FormatClass,
  part: FilePart,
  request: ReadRequest,
  signal: AbortSignal | undefined,
): AsyncGenerator<GraphData> {
  const builder = new Builder(request, signal);
  builder.enter(part.name);
  try {
    yield* new Class().read(await fileOf(part, builder), { ...request, signal });
  } catch (error) {
    throw asGraphViewerError(error, 'invalid-file', `${part.name || 'The data'} cannot be read as ${Class.type}`);
  }
  const warnings = builder.warnings.list();
  if (warnings.length > 0) yield { warnings };
}
