// Holds a file's compressed parts, taken together, to the limit on size.
import { decompress } from 'fzstd';
import type { Builder } from '../builder.js';

/** `length` is what the file says will come out. No more than that is ever allocated. */
export type Unpack = (packed: Uint8Array, length: number) => Uint8Array;

export const unpackZstd: Unpack = (packed, length) => decompress(packed, new Uint8Array(length));

/** Gives a function that makes codecs share one count. */
export function withinLimit(builder: Builder): (unpack: Unpack) => Unpack {
  let total = 0;
  return (unpack) => (packed, length) => {
    builder.check('bytes', (total += length));
    return unpack(packed, length);
  };
}
