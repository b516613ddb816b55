// Turns a file's bytes into text: unpacks gzip, and finds the encoding.
import { GraphViewerError } from '../support/errors.js';
import type { Builder } from './builder.js';
import type { FilePart } from './options.js';
import { hasBinaryMark, looksBinary } from './signatures.js';

/** Small enough that V8 keeps the text among its young objects, which cost far less than large ones. */
const CHUNK_BYTES = 1 << 16;
/** Each read of a blob is a round trip, so it fetches many chunks. */
const BLOB_READ_BYTES = 1 << 22;
const REPLACEMENT = '\uFFFD';

type Bytes = Uint8Array<ArrayBuffer>;
type Report = (fraction: number) => void;

async function startOf(content: FilePart['content']): Promise<Uint8Array> {
  if (typeof content === 'string') return new Uint8Array(0);
  return content instanceof Uint8Array ? content : new Uint8Array(await content.slice(0, 8).arrayBuffer());
}

async function isGzip(content: FilePart['content']): Promise<boolean> {
  const start = await startOf(content);
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** Whether a file holds far more than its size suggests. */
export const isPacked = async (content: FilePart['content']): Promise<boolean> =>
  (await isGzip(content)) || hasBinaryMark(await startOf(content));

async function* storedBytes(content: Blob | Uint8Array, report?: Report): AsyncGenerator<Bytes> {
  const size = content instanceof Uint8Array ? content.length : content.size;
  for (let start = 0; start < size; start += BLOB_READ_BYTES) {
    const end = start + BLOB_READ_BYTES;
    const block =
      content instanceof Uint8Array
        ? (content.subarray(start, end) as Bytes)
        : new Uint8Array(await content.slice(start, end).arrayBuffer());
    for (let offset = 0; offset < block.length; offset += CHUNK_BYTES) {
      report?.((start + offset) / size);
      yield block.subarray(offset, offset + CHUNK_BYTES);
    }
  }
}

function join(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((offset, part) => (joined.set(part, offset), offset + part.length), 0);
  return joined;
}

async function* gunzip(packed: AsyncGenerator<Bytes>, builder: Builder): AsyncGenerator<Bytes> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  // Small writes keep a hostile file from unpacking far ahead of the check on its size.
  const feed = async (): Promise<void> => {
    for await (const bytes of packed) {
      for (let start = 0; start < bytes.length; start += 16384)
        await writer.write(bytes.subarray(start, start + 16384));
    }
    await writer.close();
  };
  feed().catch((error: unknown) => writer.abort(error).catch(() => undefined));
  const damaged = (): never => {
    throw builder.error('the gzip data is truncated or damaged.', 'truncated-file');
  };
  try {
    let [parts, held, total] = [[] as Bytes[], 0, 0];
    for (let next; !(next = await reader.read().catch(damaged)).done;) {
      builder.check('bytes', (total += next.value.length));
      parts.push(next.value);
      if ((held += next.value.length) < CHUNK_BYTES) continue;
      yield join(parts);
      [parts, held] = [[], 0];
    }
    yield join(parts);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** The encoding that a file's first bytes mark or declare, unless that is UTF-8. */
function markedEncoding(bytes: Bytes): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a > 0 && b === 0 && d === 0) return 'utf-16le';
  if (a === 0 && b > 0 && c === 0) return 'utf-16be';
  const start = new TextDecoder().decode(bytes.subarray(0, 1024));
  if (a === 0xef) return undefined;
  // Binary data has no encoding to warn of, and this one shows its magic number as it is.
  if (looksBinary(start) || hasBinaryMark(bytes)) return 'latin1';
  if (/\bcharset\s*=\s*"?(latin-?1|iso-8859-1)/i.test(start) && start.includes(REPLACEMENT)) return 'latin1';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  return declared && !/^(utf|ucs|(us-)?ascii)/i.test(declared) ? declared : undefined;
}

function decoderFor(encoding: string, builder: Builder): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw builder.error(`the encoding "${encoding}" is unknown.`, 'unknown-encoding');
  }
}

/** How many bytes at the end may begin a UTF-8 character that the next chunk completes. */
function danglingBytes(bytes: Bytes): number {
  for (let back = 1; back <= 3 && bytes[bytes.length - back] >= 0x80; back++) {
    if (bytes[bytes.length - back] >= 0xc0) return back;
  }
  return 0;
}

/** Reads UTF-8 for as long as it may be that. What comes before the first other byte is ASCII, so it stays valid. */
function guessingDecoder(builder: Builder): (bytes: Bytes, isLast: boolean) => string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let legacy: TextDecoder | undefined;
  let isSurelyUtf8 = false;
  let carried = new Uint8Array(0);
  const example = (text: string, position: number): string => text.slice(Math.max(0, position - 15), position + 15);

  return (next, isLast) => {
    if (legacy) return legacy.decode(next, { stream: true });
    const all = carried.length > 0 ? join([carried, next]) : next;
    const bytes = all.subarray(0, all.length - (isLast ? 0 : danglingBytes(all)));
    carried = all.slice(bytes.length);
    const text = utf8.decode(bytes);
    const firstBad = text.indexOf(REPLACEMENT);
    if (firstBad < 0 || new TextEncoder().encode(text).length === bytes.length) {
      isSurelyUtf8 ||= text.length !== bytes.length;
      return text;
    }
    const bad = text.split(REPLACEMENT).length - 1;
    const good = text.replace(/[\0-\x7f\uFFFD]+/g, '').length;
    if (isSurelyUtf8 || good >= bad) {
      builder.warn('bad-bytes', 'Bytes that are not UTF-8 were replaced by \uFFFD.', example(text, firstBad));
      return text;
    }
    // Streaming also steers Node 20 away from a shortcut that reads this encoding as Latin-1.
    const western = (legacy = new TextDecoder('windows-1252')).decode(all, { stream: true });
    const message = 'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, set "encoding".';
    builder.warn('guessed-encoding', message, example(western, firstBad));
    return western;
  };
}

/** A file's content without its gzip wrapper, if it has one. */
export async function unpack({ content }: FilePart, builder: Builder): Promise<Blob> {
  builder.check('bytes', content instanceof Blob ? content.size : content.length);
  if (typeof content === 'string' || !(await isGzip(content))) return new Blob([content as BlobPart]);
  const parts: Bytes[] = [];
  for await (const bytes of gunzip(storedBytes(content), builder)) parts.push(bytes);
  return new Blob(parts);
}

/** A file's text in chunks, unpacked and decoded. `onStart` gets the bytes of the first. */
export async function* decode(
  { content }: FilePart,
  builder: Builder,
  report?: Report,
  onStart?: (bytes: Uint8Array) => void,
): AsyncGenerator<string> {
  builder.check('bytes', content instanceof Blob ? content.size : content.length);
  if (typeof content === 'string') {
    onStart?.(new TextEncoder().encode(content.slice(0, CHUNK_BYTES)));
    for (let start = 0; start < content.length; start += CHUNK_BYTES) {
      report?.(start / content.length);
      yield content.slice(start, start + CHUNK_BYTES);
    }
    return;
  }
  let convert: ((bytes: Bytes, isLast: boolean) => string) | undefined;
  try {
    const stored = storedBytes(content, report);
    for await (const bytes of (await isGzip(content)) ? gunzip(stored, builder) : stored) {
      if (!convert) {
        onStart?.(bytes);
        const encoding = builder.options.encoding ?? markedEncoding(bytes);
        const decoder = encoding === undefined ? undefined : decoderFor(encoding, builder);
        convert = decoder ? (next, isLast) => decoder.decode(next, { stream: !isLast }) : guessingDecoder(builder);
      }
      yield convert(bytes, false);
    }
  } catch (error) {
    throw error instanceof GraphViewerError ? error : builder.error(`it cannot be read. ${String(error)}`);
  }
  if (convert) yield convert(new Uint8Array(0), true);
}
