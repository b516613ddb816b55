// Splits a sum over all sources between workers, with the same result for any number of them.
/** Work that splits is always cut into this many blocks, and summed in one order, however many workers share them. */
export const BLOCKS = 8;

/** Which part of the blocks a kernel does. `shares` is a power of two. */
export interface Share {
  share?: number;
  shares?: number;
}

/** Adds parts `first` to `first + count - 1` pairwise, so that any aligned split gives the same bits. */
export function addShares(first: number, count: number, part: (index: number) => Float64Array): Float64Array {
  if (count === 1) return part(first);
  const total = addShares(first, count / 2, part);
  const rest = addShares(first + count / 2, count / 2, part);
  for (let i = 0; i < total.length; i++) total[i] += rest[i];
  return total;
}

/** The sum of what `visit` adds for each of this share's items, times `scale`. */
export function sumShare(
  { share = 0, shares = 1 }: Share,
  work: { items: number; length: number; scale: number; progress: (fraction: number) => void },
  visit: (item: number, totals: Float64Array) => void,
  finishBlock = (totals: Float64Array): Float64Array => totals,
): Float64Array {
  let done = 0;
  return addShares((share * BLOCKS) / shares, BLOCKS / shares, (block) => {
    const totals = new Float64Array(work.length);
    for (let item = block; item < work.items; item += BLOCKS) {
      work.progress(Math.min(1, (done++ * shares) / work.items));
      visit(item, totals);
    }
    return finishBlock(totals).map((total) => total * work.scale);
  });
}
