// Counts numbers or dates into bars, and puts a slider with two thumbs under them.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { timeOf } from '../../support/jmespath/values.js';
import { evenStops, valueOf } from './widgets.js';

/** Bars about 9 px wide in the panel. */
const BINS = 28;
export const DAY = 86_400_000;
/** Values are skewed if half of them lie in this first share of their range, where a thumb cannot part them. */
const SKEWED = 0.1;
/** Fewer values than this have no shape to speak of, and a narrower ratio gains nothing from logarithms. */
const [FEWEST_SKEWED, LEAST_SKEWED_RATIO] = [12, 30];
/** The round numbers of a decade, about evenly apart on a log scale. */
const DECADE = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

export interface Axis {
  /** The round values that a thumb can take, ascending. They enclose all the numbers. */
  stops: number[];
  isLog: boolean;
}

/** The numbers among some values or, given a `unit` in milliseconds, their dates as times rounded down to that. */
export function numbersIn(values: ArrayLike<unknown>, unit?: number): number[] {
  const numbers: number[] = [];
  // Dates repeat, and parsing is most of the work.
  const times = new Map<unknown, number>();
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (unit && !times.has(value)) times.set(value, Math.floor(timeOf(value) / unit) * unit);
    const number = (unit ? times.get(value) : value) as number;
    if (Number.isFinite(number)) numbers.push(number);
  }
  return numbers;
}

/** Round numbers on a log scale, from just under `least` to just over `most`. */
export function logStops(least: number, most: number, areWhole: boolean): number[] {
  const decades = evenStops(Math.floor(Math.log10(least)), Math.ceil(Math.log10(most)), 1);
  const all = decades
    .flatMap((power) => DECADE.map((digits) => Number(`${digits}e${power}`)))
    .filter((stop) => !areWhole || Number.isInteger(stop));
  const first = all.findLastIndex((stop) => stop <= least);
  return all.slice(Math.max(0, first), all.findIndex((stop) => stop >= most) + 1);
}

export function axisOf(numbers: readonly number[], { unit = 1, mayBeLog = false }): Axis {
  let [least, most, leastPositive, areWhole] = [Infinity, -Infinity, Infinity, true];
  for (const number of numbers) {
    if (number < least) least = number;
    if (number > most) most = number;
    if (number > 0 && number < leastPositive) leastPositive = number;
    areWhole &&= Number.isInteger(number);
  }
  if (!(least < most)) return { stops: [numbers[0] ?? 0], isLog: false };
  const span = most - least;
  const isLog =
    mayBeLog &&
    least >= 0 &&
    numbers.length >= FEWEST_SKEWED &&
    most >= LEAST_SKEWED_RATIO * leastPositive &&
    numbers.reduce((count, number) => count + Number(number - least <= SKEWED * span), 0) >= numbers.length / 2;
  if (isLog) {
    // Nine decades are as many as a slider has room for.
    const stops = logStops(Math.max(leastPositive, most / 1e9), most, areWhole);
    return { stops: least < stops[0] ? [0, ...stops] : stops, isLog };
  }
  const step = unit * Math.max(areWhole ? 1 : 0, 10 ** Math.floor(Math.log10(span / unit / 50)));
  return {
    stops: evenStops(Math.floor(least / step + 1e-9) * step, Math.ceil(most / step - 1e-9) * step, step),
    isLog,
  };
}

/** The position of the last stop that is not above a value. */
export function stopAt({ stops }: Axis, value: number): number {
  let [low, high] = [0, stops.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stops[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** How many numbers each bar has. A bar spans `width` stops. */
export function barsOf(axis: Axis, numbers: readonly number[], most = BINS): { counts: number[]; width: number } {
  const width = Math.ceil(axis.stops.length / most);
  const counts = new Array<number>(Math.ceil(axis.stops.length / width)).fill(0);
  for (const number of numbers) counts[Math.floor(stopAt(axis, number) / width)]++;
  return { counts, width };
}

/** From 0 to 1. A rare value stays in sight beside a common one. */
export function toHeights(counts: number[]): number[] {
  const tallest = Math.max(1, ...counts);
  return counts.map((count) => count && Math.max(0.04, count / tallest));
}

export const heightsOf = (axis: Axis, numbers: readonly number[], most?: number): number[] =>
  toHeights(barsOf(axis, numbers, most).counts);

interface Range {
  axis: Axis;
  heights: number[];
  ends: readonly number[];
  /** Of the two thumbs. */
  labels: string[];
  isActive: boolean;
  write: (value: number) => string;
  setEnd: (end: number, value: number) => void;
}

/** `over` lies on the bars. */
export function rangeSlider(
  { axis, heights, ends, labels, isActive, write, setEnd }: Range,
  over: unknown = nothing,
): TemplateResult {
  const steps = axis.stops.length - 1;
  const places = ends.map((end) => stopAt(axis, end));
  const [from, to] = [places[0], steps - places[1]].map((place) => (100 * place) / (steps + 1));
  // Each stop has a slice of the width, and a thumb rests under the middle of its slice.
  const span = (steps + 1) / Math.ceil((steps + 1) / heights.length);
  const bars = heights.map((height, bin) => `M${bin + 0.06} 1v${-height}h0.88V1`).join('');
  const chart = html`<svg viewBox="0 0 ${span} 1" preserveAspectRatio="none" aria-hidden="true">
    <path d=${bars} />
  </svg>`;
  const thumb = (label: string, end: number): unknown =>
    html`<input
      type="range"
      class=${end === 0 && from > 50 ? 'above' : ''}
      aria-label=${label}
      aria-valuetext=${write(ends[end])}
      max=${steps}
      .value=${live(String(places[end]))}
      @input=${(event: Event) => setEnd(end, axis.stops[Number(valueOf(event))])}
    />`;
  return html`<div class="histogram ${isActive ? 'active' : ''}" .style=${`--slice:calc((100% - 14px) / ${steps + 1})`}>
    <div>${chart}</div>
    <div class="chosen" .style=${`clip-path:inset(0 ${to}% 0 ${from}%)`}>${chart}</div>
    ${over}${labels.map(thumb)}
  </div>`;
}
