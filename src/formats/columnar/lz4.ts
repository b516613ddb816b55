// Unpacks LZ4, by lz4's "Block Format Description" and "Frame Format Description". Feather files use it by default.

const damaged = (): Error => new Error('Its LZ4 data is damaged.');

/** Writes from `start` on, and returns where it ended. A match may reach back into earlier blocks. */
function unpackInto(block: Uint8Array, output: Uint8Array, start: number): number {
  let [from, to] = [0, start];
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[from++] === 255) length += block[from];
    return length;
  };
  while (from < block.length) {
    const token = block[from++];
    const literals = lengthFrom(token >> 4);
    if (!(from + literals <= block.length && to + literals <= output.length)) throw damaged();
    for (const end = from + literals; from < end;) output[to++] = block[from++];
    if (from === block.length) break;
    const distance = block[from++] | (block[from++] << 8);
    const end = to + 4 + lengthFrom(token & 15);
    if (distance === 0 || distance > to || !(end <= output.length)) throw damaged();
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function unpackLz4Block(block: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  if (unpackInto(block, output, 0) !== length) throw damaged();
  return output;
}

const FRAME_MARK = 0x184d2204;
const FLAGS = { dictionary: 1, contentSize: 8, blockChecksums: 16 };

export function unpackLz4Frame(frame: Uint8Array, length: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== FRAME_MARK) throw damaged();
  const output = new Uint8Array(length);
  const flags = frame[4];
  let from = 7 + (flags & FLAGS.contentSize ? 8 : 0) + (flags & FLAGS.dictionary ? 4 : 0);
  let to = 0;
  for (let header; (header = view.getInt32(from, true)) !== 0;) {
    const block = frame.subarray(from + 4, (from += 4 + (header & 0x7fffffff)));
    if (header > 0) to = unpackInto(block, output, to);
    else output.set(block, (to += block.length) - block.length);
    if (flags & FLAGS.blockChecksums) from += 4;
  }
  if (to !== length) throw damaged();
  return output;
}
