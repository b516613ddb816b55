// Sorts points along a Hilbert curve, so that any run of them is a compact patch of the plane.

/** By the curve's orientation and four bits each of x and y: eight bits of the key, and the next orientation above. */
const STEPS = new Uint16Array(1024).map((_, entry) => {
  let [isSwapped, isMirrored, key] = [(entry >> 8) & 1, entry >> 9, 0];
  for (let bit = 3; bit >= 0; bit--) {
    const x = ((entry >> (isSwapped ? bit : bit + 4)) & 1) ^ isMirrored;
    const y = ((entry >> (isSwapped ? bit + 4 : bit)) & 1) ^ isMirrored;
    key = (key << 2) | ((3 * x) ^ y);
    if (y === 0) [isSwapped, isMirrored] = [isSwapped ^ 1, isMirrored ^ x];
  }
  return key | (isSwapped << 8) | (isMirrored << 9);
});

/** So few points are all near each other anyway. */
const MOST_UNSORTED = 32;
/** The radix sort's counts for three digits of this size stay in the first-level cache. */
const MOST_DIGIT_BITS = 10;

export class HilbertOrder {
  /** The point at each place. */
  readonly order: Uint32Array;
  readonly #keys: Uint32Array;
  readonly #spareOrder: Uint32Array;
  readonly #digitBits: number;
  readonly #counts: Uint32Array;

  constructor(count: number) {
    this.order = new Uint32Array(count);
    for (let point = 0; point < count; point++) this.order[point] = point;
    const sorted = count > MOST_UNSORTED ? count : 0;
    this.#keys = new Uint32Array(sorted);
    this.#spareOrder = new Uint32Array(sorted);
    this.#digitBits = Math.min(MOST_DIGIT_BITS, Math.ceil(Math.log2(count)));
    this.#counts = new Uint32Array(sorted && 3 << this.#digitBits);
  }

  /** The curve is turned by `angle`. */
  sort(positions: Float64Array, angle: number): void {
    if (this.#keys.length === 0) return;
    this.#findKeys(positions, Math.cos(angle), Math.sin(angle));
    this.#sortByDigit(0, undefined, this.order);
    this.#sortByDigit(1, this.order, this.#spareOrder);
    this.#sortByDigit(2, this.#spareOrder, this.order);
  }

  #findKeys(positions: Float64Array, cos: number, sin: number): void {
    const keys = this.#keys;
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let point = 0; point < keys.length; point++) {
      const x = cos * positions[2 * point] - sin * positions[2 * point + 1];
      const y = sin * positions[2 * point] + cos * positions[2 * point + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    const scale = 0xffff / Math.max(right - left, bottom - top);
    const counts = this.#counts.fill(0);
    const bits = this.#digitBits;
    const mask = (1 << bits) - 1;
    for (let point = 0; point < keys.length; point++) {
      const x = ((cos * positions[2 * point] - sin * positions[2 * point + 1] - left) * scale) | 0;
      const y = ((sin * positions[2 * point] + cos * positions[2 * point + 1] - top) * scale) | 0;
      const a = STEPS[((x >> 8) & 0xf0) | ((y >> 12) & 15)];
      const b = STEPS[(a & 0x300) | ((x >> 4) & 0xf0) | ((y >> 8) & 15)];
      const c = STEPS[(b & 0x300) | (x & 0xf0) | ((y >> 4) & 15)];
      const d = STEPS[(c & 0x300) | ((x << 4) & 0xf0) | (y & 15)];
      const key = ((a << 24) | ((b & 255) << 16) | ((c & 255) << 8) | (d & 255)) >>> (32 - 3 * bits);
      keys[point] = key;
      counts[key & mask]++;
      counts[(1 << bits) + ((key >> bits) & mask)]++;
      counts[(2 << bits) + (key >> (2 * bits))]++;
    }
  }

  /** One pass of a radix sort. The first starts from the points' own order, so no earlier sort has a say in ties. */
  #sortByDigit(digit: number, from: Uint32Array | undefined, to: Uint32Array): void {
    const keys = this.#keys;
    const counts = this.#counts;
    const shift = digit * this.#digitBits;
    const first = digit << this.#digitBits;
    const mask = (1 << this.#digitBits) - 1;
    for (let at = first, total = 0; at <= first + mask; at++) {
      const count = counts[at];
      counts[at] = total;
      total += count;
    }
    for (let at = 0; at < keys.length; at++) {
      const point = from ? from[at] : at;
      to[counts[first + ((keys[point] >> shift) & mask)]++] = point;
    }
  }
}
