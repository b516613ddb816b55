// Reads dates as people and spreadsheets spell them.

const TIME = String.raw`(?:[T ]\s*(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s*([AP]M)?\s*(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?`;
const ORDINAL = '(?:st|nd|rd|th)?(?: of)?';
const DATE = new RegExp(
  String.raw`^(\d{1,4}|[a-z]{3,9})${ORDINAL}[-/. ]+(\d\d?|[a-z]{3,9})${ORDINAL}[-/., ]+(\d{1,4})${TIME}$`,
  'i',
);
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const pad = (number: number | string): string => String(number).padStart(2, '0');
const monthNamed = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

/** ISO 8601 text for a date with a four-digit year, or undefined. `dayFirst` matters only for a date like 01/02/2024. */
export function parseDate(text: string, dayFirst: boolean): string | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [, a, b, c, hours, minutes, seconds = '', half, zone = ''] = match;
  const isWord = (part: string): boolean => !/\d/.test(part);
  const [year, month, day] = /^\d{4}$/.test(a)
    ? [a, b, c]
    : isWord(b) || (dayFirst && !isWord(a))
      ? [c, b, a]
      : [c, a, b];
  const monthNumber = isWord(month) ? monthNamed(month) : Number(month);
  const lastDay = new Date(Date.UTC(Number(year), monthNumber, 0)).getUTCDate();
  if (!(year.length === 4 && monthNumber >= 1 && monthNumber <= 12 && Number(day) >= 1 && Number(day) <= lastDay)) {
    return undefined;
  }
  const date = `${year}-${pad(monthNumber)}-${pad(Number(day))}`;
  if (hours === undefined) return date;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = /^[zu]/i.test(zone) ? 'Z' : zone.length === 3 ? `${zone}:00` : zone;
  return hour <= 24 && Number(minutes) < 60 ? `${date}T${pad(hour)}:${minutes}${seconds}${offset}` : undefined;
}

/** True or false when a column's dates fit only one order or read alike in both; undefined when they could be either. */
export function isDayFirst(cells: readonly (string | undefined)[]): boolean | undefined {
  let [onlyDayFirst, onlyMonthFirst, differ] = [false, false, false];
  for (const cell of cells) {
    if (cell === undefined || !/^\d\d?\D+\d\d?\D/.test(cell)) continue;
    const [dayFirst, monthFirst] = [parseDate(cell, true), parseDate(cell, false)];
    if (dayFirst && monthFirst) differ ||= dayFirst !== monthFirst;
    else if (dayFirst) onlyDayFirst = true;
    else if (monthFirst) onlyMonthFirst = true;
  }
  return onlyDayFirst !== onlyMonthFirst ? onlyDayFirst : differ || onlyDayFirst ? undefined : true;
}
