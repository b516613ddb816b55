// What the worker runs: it reads files, and sends the result back in parts.
import type { TaskContext } from '../worker/task.js';
import type { FilePart, ReadRequest } from './options.js';
import { readFiles } from './read.js';
import { packPiece, type PackedPiece } from './transfer.js';

/** Its updates are fractions of the input while it reads, and then the parts of the piece's lists. */
export async function parse(
  { parts, request }: { parts: FilePart[]; request: ReadRequest },
  { update, signal }: TaskContext,
): Promise<PackedPiece> {
  let reported = 0;
  const onProgress = (fraction: number): void => {
    if (fraction - reported >= 0.02) update((reported = fraction));
  };
  return packPiece(await readFiles(parts, request, { signal, onProgress }), update);
}
