// The spread of a column of sizes, and how a crowded picture stretches it so that hubs still stand out.
import { clamp } from '../motion.js';

const BINS = 64;
/** Sizes are ordered to this many steps, which is finer than the eye or the pixels. */
const STEPS = 4096;
/** The share of the view that enlarged nodes may cover. Past it only the very largest are enlarged. */
const MOST_HUB_INK = 0.04;
const POWERS = [1, 1.5, 2, 3, 5, 8, 16];

/** A node's radius gains `gain * share ** power` pixels, where its size lies `share` of the way up the range. */
export interface HubCurve {
  smallest: number;
  range: number;
  gain: number;
  power: number;
}

export const NO_HUBS: HubCurve = { smallest: 0, range: 1, gain: 0, power: 1 };

export const hubGain = ({ smallest, range, gain, power }: HubCurve, size: number): number =>
  gain > 0 ? gain * clamp((size - smallest) / range, 0, 1) ** power : 0;

export class SizeRange {
  /** After a few elements are restyled, the range is never too narrow, though it may be too wide. */
  smallest = Infinity;
  largest = 0;
  readonly #counts = new Uint32Array(BINS + 1);

  /** Of the slots below `count` that are 1 in `shown`. */
  constructor(sizes: Float32Array, shown: Uint8Array, count: number) {
    for (let slot = 0; slot < count; slot++) if (shown[slot]) this.include(sizes[slot]);
    const binsPerUnit = BINS / (this.largest - this.smallest);
    if (!(this.largest > this.smallest)) return;
    for (let slot = 0; slot < count; slot++) {
      if (shown[slot]) this.#counts[Math.round((sizes[slot] - this.smallest) * binsPerUnit)]++;
    }
  }

  /** Returns whether the range grew. */
  include(size: number): boolean {
    if (size >= this.smallest && size <= this.largest) return false;
    this.smallest = Math.min(this.smallest, size);
    this.largest = Math.max(this.largest, size);
    return true;
  }

  /** The first `count` slots, or those given, from the smallest to the largest. Undefined stays so if all are equal. */
  ascending(sizes: Float32Array, count: number, slots?: Uint32Array): Uint32Array | undefined {
    const { smallest, largest } = this;
    if (!(largest > smallest)) return slots;
    const stepOf = (slot: number): number =>
      clamp(((sizes[slot] - smallest) / (largest - smallest)) * STEPS, 0, STEPS) | 0;
    const starts = new Uint32Array(STEPS + 2);
    for (let i = 0; i < count; i++) starts[stepOf(slots ? slots[i] : i) + 1]++;
    for (let step = 1; step < starts.length; step++) starts[step] += starts[step - 1];
    const order = new Uint32Array(count);
    for (let i = 0; i < count; i++) order[starts[stepOf(slots ? slots[i] : i)]++] = slots ? slots[i] : i;
    return order;
  }

  /**
   * Lifts the largest node to a radius that suits the view, from the one that `unit` gives it. `presence`, from 0 to 1,
   * lets the lift fade as the graph shrinks into the distance.
   */
  hubCurve(unit: number, view: { width: number; height: number }, presence: number): HubCurve {
    const { smallest, largest } = this;
    const radius = clamp(0.016 * Math.min(view.width, view.height), 8, 16);
    const gain = presence * radius - unit * largest;
    if (!(largest > smallest) || gain <= 0) return NO_HUBS;
    const inkAt = (power: number): number =>
      this.#counts.reduce((ink, count, bin) => ink + count * Math.PI * (radius * (bin / BINS) ** power) ** 2, 0);
    const power = POWERS.find((power) => inkAt(power) <= MOST_HUB_INK * view.width * view.height);
    return { smallest, range: largest - smallest, gain, power: power ?? POWERS[POWERS.length - 1] };
  }
}
