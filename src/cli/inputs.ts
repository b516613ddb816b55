// The files that the command line names, standard input among them.
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { GraphViewerError } from '../support/errors.js';

/** A file on disk, which may change, or the bytes of a pipe, which can be read only once. */
export type Input = { name: string } & ({ path: string } | { bytes: Buffer });

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

export function fileError(action: 'read' | 'write', path: string, cause: NodeJS.ErrnoException): GraphViewerError {
  const reason = REASONS[cause.code ?? ''] ?? cause.message;
  return new GraphViewerError('file-error', `Cannot ${action} ${path}: ${reason}.`, { cause });
}

async function inputAt(path: string): Promise<Input> {
  if (path === '-') return { name: 'stdin', bytes: await buffer(process.stdin) };
  const name = basename(path);
  try {
    return (await stat(path)).isFile() ? { name, path } : { name, bytes: await readFile(path) };
  } catch (error) {
    throw fileError('read', path, error as NodeJS.ErrnoException);
  }
}

export const findInputs = (files: string[]): Promise<Input[]> =>
  Promise.all((files.length > 0 || process.stdin.isTTY ? files : ['-']).map(inputAt));

export async function bytesOf(input: Input): Promise<Buffer> {
  if ('bytes' in input) return input.bytes;
  return readFile(input.path).catch((error: NodeJS.ErrnoException) =>
    Promise.reject(fileError('read', input.path, error)),
  );
}
