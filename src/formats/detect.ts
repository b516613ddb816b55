// Chooses among the built-in formats for a file.
import type { Builder } from './builder.js';
import { BUILT_IN_FORMATS, type BuiltInFormat } from './catalog.js';
import { opensAsMermaid } from './mermaid/signature.js';
import { refuseNonText, refuseOtherFormats } from './refusals.js';
import { afterComments, extensionOf, hasBinaryMark } from './signatures.js';
import type { TextInput } from './text-input.js';

const formatNamed = (name: string | undefined): BuiltInFormat | undefined =>
  BUILT_IN_FORMATS.find(({ type }) => type === name);

/** As asked for, else by the content, else by the name. Undefined leaves it to the reader of tables. */
export function detectFormat(input: TextInput, builder: Builder): BuiltInFormat | undefined {
  const { head, headIsAll, firstBytes, part } = input;
  const asked = formatNamed(builder.options.format);
  if (headIsAll && head.trim() === '') {
    if (/^(edgelist|matrix|sif)$/.test(asked?.type ?? '')) return asked;
    throw builder.error('the file is empty.', 'empty-file');
  }
  const extension = extensionOf(part.name);
  const named = BUILT_IN_FORMATS.find(({ extensions }) => extensions.includes(extension));
  // A cell of a table may quote a diagram.
  const signed = BUILT_IN_FORMATS.find(
    ({ type, detect }) => detect?.(head, firstBytes) && (type !== 'mermaid' || !named || opensAsMermaid(head)),
  );
  if (asked && signed && asked !== signed && hasBinaryMark(firstBytes))
    throw builder.error(`this is not ${asked.title}. It seems to be ${signed.title}.`, 'unknown-format');
  // TGF's only mark is a lone #, which anything may hold.
  if (!signed || signed.type === 'tgf') {
    // Turtle may open as XML does, with names in angle brackets.
    if ((asked ?? named)?.type !== 'turtle' || !/^\s*<[^\s!?<>]+>\s+<[^\s<>]+>\s+\S+\s*[.;,]/.test(head))
      refuseNonText(input, builder);
    if (!asked) refuseOtherFormats(input, builder);
  }
  // Nested arrays are a matrix that only the JSON reader can take apart.
  if (asked?.type === 'matrix' && /^\s*\[\s*\[/.test(head)) return signed;
  if (asked ?? signed) return asked ?? signed;

  // Lines of plain words are a table whatever they are called, but a line or two may well be a server's complaint.
  const isMisnamed =
    /^(json|graphml|gexf)$/.test(named?.type ?? '') && /^[^[{<\n]+\n[^[{<\n]+\n./.test(afterComments(head));
  // Matrices and edge lists are saved as .csv too.
  const isAnyTable = named?.type === 'csv' || named?.type === 'tsv';
  if (isAnyTable || isMisnamed) return undefined;
  return named ?? (/^\s*\{/.test(head) ? formatNamed('json') : undefined);
}
