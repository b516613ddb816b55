// Writes the numbers and dates of a legend.

const DAY = 86_400_000;

let formats: Record<'small' | 'plain' | 'large', Intl.NumberFormat> | undefined;

export function formatNumber(value: number): string {
  formats ??= {
    small: new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }),
    plain: new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: false }),
    large: new Intl.NumberFormat('en', { maximumSignificantDigits: 3, notation: 'compact' }),
  };
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(1);
  // Without grouping, a year stays a year.
  return formats[size < 100 ? 'small' : size < 1e4 ? 'plain' : 'large'].format(value || 0);
}

/** Formats the values of a scale with as many digits as tell `values` apart. */
export function formatterFor(values: readonly number[], areDates: boolean): (value: number) => string {
  const span = Math.abs(values[values.length - 1] - values[0]);
  if (areDates)
    return (time) =>
      new Date(time)
        .toJSON()
        ?.slice(0, span > 0 && span < 3 * DAY ? 16 : 10)
        .replace('T', ' ') ?? String(time);
  if (new Set(values.map(formatNumber)).size === new Set(values).size) return formatNumber;
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(span))));
  return (value) => String(Number(value.toFixed(decimals)));
}

/** `algorithmResults."builtin:hits".hub` becomes "Hits hub". */
export function titleOf(field: string): string {
  const words = field
    .replace(/^(data|algorithmResults)\./, '')
    .replace(/(["'])[\w-]+:/g, '$1')
    .replace(/["']/g, '')
    .replace(/[._-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
