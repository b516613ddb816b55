// Counts a field's numbers or dates into the bars of its filter.
/** Bars about 9 px wide in the panel. */
export const BINS = 28;
const DAY = 86_400_000;

export interface Histogram {
  /** The range, widened to whole steps. Dates are times in UTC. */
  least: number;
  most: number;
  step: number;
  /** From 0 to 1. */
  heights: number[];
}

/** As in selectors, a time without a zone is in UTC. */
const timeOf = (date: string): number => Date.parse(date.length > 10 && /T[\d:.]+$/.test(date) ? `${date}Z` : date);

export function histogramOf(values: readonly unknown[], areDates: boolean): Histogram {
  const numbers: number[] = [];
  let [least, most, areWhole] = [Infinity, -Infinity, true];
  for (const value of values) {
    const number = areDates && value ? Math.floor(timeOf(value as string) / DAY) : (value as number);
    if (!Number.isFinite(number)) continue;
    numbers.push(number);
    if (number < least) least = number;
    if (number > most) most = number;
    areWhole &&= Number.isInteger(number);
  }
  if (numbers.length === 0) least = most = 0;
  const span = most - least;
  const counts = new Array<number>(
    areWhole || span === 0 ? Math.ceil((span + 1) / Math.ceil((span + 1) / BINS)) : BINS,
  ).fill(0);
  const width = areWhole ? Math.ceil((span + 1) / BINS) : span / BINS || 1;
  for (const number of numbers) counts[Math.min(counts.length - 1, Math.floor((number - least) / width))]++;

  const step = Math.max(areWhole ? 1 : 0, 10 ** Math.floor(Math.log10((span || 1) / 50)));
  const unit = areDates ? DAY : 1;
  const tidy = (steps: number): number => Number((steps * step * unit).toPrecision(14));
  const tallest = Math.max(1, ...counts);
  return {
    least: tidy(Math.floor(least / step + 1e-9)),
    most: tidy(Math.ceil(most / step - 1e-9)),
    step: step * unit,
    // A rare value stays in sight beside a common one.
    heights: counts.map((count) => count && Math.max(0.04, count / tallest)),
  };
}
