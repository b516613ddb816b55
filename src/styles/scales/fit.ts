// Fits a continuous, a quantile or a categorical scale to the data.
import type { Communities } from '../../model/communities.js';
import { formatColor, mix, remembering, type Colors } from '../colors.js';
import type { ReadSlot } from '../selectors/fields.js';
import { literal } from '../selectors/selector.js';
import type { LegendEntry, LegendItem } from '../legend-types.js';
import type { ScaleType } from '../property-types.js';
import type { Property } from '../vocabulary.js';
import { Categories, type Category } from './categories.js';
import { defaultCategoryColors, startOfTail } from './category-colors.js';
import { numberOf, takesColors, type CheckedScale } from './definition.js';
import { formatterFor, titleOf } from './format.js';
import { categoryColor, isQualitative, paletteNamed } from './palettes.js';
import { Quantiles } from './quantiles.js';

/** A channel has no more steps than this, and a fixed list spares mixing a colour for each element. */
const SHADES = 256;
/** As on most maps: more classes cannot be matched to the legend by eye. */
const QUANTILE_CLASSES = 5;
/** As many as the default palette has colours. */
const MOST_LISTED_CATEGORIES = 10;
/** A multiple of the number of steps in each built-in ramp, so that the legend hits all of its colours. */
const GRADIENT_STOPS = 12;

export interface ScaleInput {
  scale: CheckedScale;
  property: Property;
  /** The field, or undefined where the layer does not apply. */
  read: ReadSlot;
  table: { readonly length: number };
  colors: Colors;
  dark: boolean;
  /** Set where the field is an algorithm's communities. */
  communities?: Communities;
}

export type ScaleDescription = Pick<LegendEntry, 'kind' | 'scale' | 'items' | 'gradient' | 'rest'> & {
  /** For swatches: the item that stands for a slot, if one does. */
  itemAt?: (slot: number) => LegendItem | undefined;
};

/** Gives each element its value of a property. Most of it is for a scale that has been fitted to the data. */
export interface ValueReader {
  read: ReadSlot;
  /** Takes in changes to these slots. Returns false if they move the domain, which calls for a new fit. */
  update?: (slots: Iterable<number>) => boolean;
  /** Its items' selectors are bare predicates. */
  describe?: (mostCategories?: number) => ScaleDescription;
  /** Only for a categorical scale that has found something to tell apart. A rank of -1 is none. */
  categories?: {
    rankOf: (slot: number) => number;
    list: () => { name: string; color: string; isQuiet: boolean }[];
  };
}

function rangeOf({ scale, property, dark }: ScaleInput, defaultPalette: string): readonly unknown[] {
  const { range, palette = defaultPalette } = scale;
  if (range ?? !takesColors(property)) return range ?? property.range ?? [];
  return typeof palette === 'string' ? paletteNamed(palette, dark) : palette;
}

/** Maps 0 to 1 onto evenly spaced stops. */
function blend(stops: readonly unknown[], { property, colors }: ScaleInput): (share: number) => unknown {
  const last = stops.length - 1;
  const at = (share: number): unknown => {
    const index = Math.floor(share * last);
    const rest = share * last - index;
    if (rest === 0) return stops[index];
    const from = stops[index];
    const to = stops[index + 1];
    if (typeof from === 'number') return from + ((to as number) - from) * rest;
    const [start, end] = [colors.resolve(from as string), colors.resolve(to as string)];
    return start === undefined || end === undefined
      ? stops[index + Math.round(rest)]
      : formatColor(mix(start, end, rest));
  };
  if (!takesColors(property)) return at;
  const shades = Array.from({ length: SHADES + 1 }, (_, shade) => at(shade / SHADES));
  return (share) => shades[Math.round(share * SHADES)];
}

function spread(stops: readonly unknown[], count: number, input: ScaleInput): unknown[] {
  const at = blend(stops, input);
  return Array.from({ length: count }, (_, index) => at(count > 1 ? index / (count - 1) : 0.5));
}

function readNumbers({ read, scale }: ScaleInput) {
  const numbers = {
    areDates: typeof scale.domain?.[0] === 'string',
    at: (slot: number): number => {
      const value = read(slot);
      const number = numberOf(value);
      if (typeof value === 'string' && !Number.isNaN(number)) numbers.areDates = true;
      return number;
    },
  };
  return numbers;
}

const same = (value: number): number => value;
const TRANSFORMS: Partial<Record<ScaleType, [forth: typeof same, back: typeof same]>> = {
  sqrt: [(value) => Math.sign(value) * Math.sqrt(Math.abs(value)), (root) => root * Math.abs(root)],
  log: [(value) => Math.log(Math.max(value, Number.MIN_VALUE)), Math.exp],
};

export function fitContinuous(input: ScaleInput, type: ScaleType): ValueReader {
  const { scale, property, table } = input;
  const numbers = readNumbers(input);
  const positive = (slot: number): number => Math.max(0, numbers.at(slot)) || NaN;
  const extent = scale.domain ? undefined : new Quantiles(type === 'log' ? positive : numbers.at, table.length, [0, 1]);
  let domain = scale.domain?.map(numberOf) ?? (extent?.count ? extent.cuts : [1, 1]);
  if (type === 'diverging' && domain.length === 2) {
    const [low, high] = domain;
    const reach = Math.max(-low, high);
    domain = low * high >= 0 ? [low, (low + high) / 2, high] : extent ? [-reach, 0, reach] : [low, 0, high];
  }

  const [forth, back] = TRANSFORMS[type] ?? [same, same];
  const stops = domain.map(forth);
  const last = stops.length - 1;
  const isFlat = stops[0] === stops[last];
  // Sizes that are all alike should be ordinary ones.
  const flatShare = scale.range || property.type === 'color' ? 0.5 : 0.13;
  const shareOf = (value: number): number => {
    if (isFlat) return flatShare;
    const position = forth(value);
    for (let i = 0; i < last; i++) {
      const share = (position - stops[i]) / (stops[i + 1] - stops[i]);
      if (share <= 1) return (i + Math.max(0, share)) / last;
    }
    return 1;
  };
  const output = blend(rangeOf(input, type === 'diverging' ? 'diverging' : 'sequential'), input);

  return {
    read(slot) {
      const value = extent && type !== 'log' ? (extent.values[slot] ?? NaN) : numbers.at(slot);
      return Number.isNaN(value) ? undefined : output(shareOf(value));
    },
    update: extent && ((slots) => extent.update(slots)),
    describe() {
      const middle = back((stops[0] + stops[last]) / 2);
      const isWhole = domain.every(Number.isInteger) && Math.abs(domain[last] - domain[0]) > 3;
      const ticks = [
        ...new Set(isFlat || last > 1 ? domain : [domain[0], isWhole ? Math.round(middle) : middle, domain[1]]),
      ];
      const format = formatterFor(ticks, numbers.areDates);
      const items = ticks.map((tick) => ({ label: format(tick), offset: shareOf(tick), value: output(shareOf(tick)) }));
      const shade = (_: unknown, stop: number) => output(isFlat ? flatShare : stop / GRADIENT_STOPS) as string;
      const gradient = property.type === 'color' ? Array.from({ length: GRADIENT_STOPS + 1 }, shade) : undefined;
      return { kind: 'continuous', scale: type, items, gradient };
    },
  };
}

export function fitQuantile(input: ScaleInput): ValueReader {
  const { scale, property, table } = input;
  const range = rangeOf(input, 'sequential');
  const isListed = scale.range ?? (Array.isArray(scale.palette) || property.type === 'choice');
  const outputs = isListed
    ? range.slice(0, scale.range || scale.palette ? undefined : QUANTILE_CLASSES)
    : spread(range, QUANTILE_CLASSES, input);
  const shares = [...outputs.keys(), outputs.length].map((index) => index / outputs.length);
  const numbers = readNumbers(input);
  const { domain } = scale;
  const sample = domain
    ? new Quantiles((index) => numberOf(domain[index]), domain.length, shares)
    : new Quantiles(numbers.at, table.length, shares);
  const { cuts } = sample;
  const classOf = (slot: number): number => {
    const value = numbers.at(slot);
    let index = Number.isNaN(value) ? -1 : 0;
    while (index + 1 < outputs.length && value >= cuts[index + 1]) index++;
    return index;
  };

  return {
    read(slot) {
      const index = classOf(slot);
      return index < 0 ? undefined : outputs[index];
    },
    update: (slots) => domain !== undefined || sample.update(slots),
    describe() {
      const classes = outputs.map((value) => ({ value, count: 0, least: Infinity, most: -Infinity }));
      for (let slot = 0; slot < table.length; slot++) {
        const found = classes[classOf(slot)];
        if (!found) continue;
        found.count++;
        found.least = Math.min(found.least, numbers.at(slot));
        found.most = Math.max(found.most, numbers.at(slot));
      }
      const format = formatterFor(cuts, numbers.areDates);
      const bound = (value: number): string => literal(numbers.areDates ? new Date(value).toJSON() : value);
      const items = classes
        .filter(({ count }) => count > 0)
        .map(({ value, count, least, most }) => ({
          label: [...new Set([format(least), format(most)])].join(' – '),
          value,
          count,
          selector: `${operand(scale)} >= ${bound(least)} && ${operand(scale)} <= ${bound(most)}`,
        }));
      const itemAt = (slot: number): LegendItem | undefined =>
        items.find(({ value }) => value === outputs[classOf(slot)]);
      return { kind: 'quantile', scale: 'quantile', items, itemAt };
    },
  };
}

const operand = ({ field }: CheckedScale): string => (/[|&!<>=*[]/.test(field) ? `(${field})` : field);

function outputsByRank(input: ScaleInput, count: number): (rank: number) => unknown {
  const { scale, property, colors } = input;
  const range = rangeOf(input, 'categorical');
  if (scale.range ?? property.type === 'choice') return (rank) => range[rank % range.length];
  const isRamp = typeof scale.palette === 'string' && !isQualitative(scale.palette);
  if (takesColors(property) && !isRamp) return (rank) => categoryColor(range as string[], rank, colors);
  const outputs = spread(range, count, input);
  return (rank) => outputs[rank];
}

export function fitCategorical(input: ScaleInput): ValueReader {
  const { scale, property, read, table, communities } = input;
  const isPie = property.type === 'pie';
  let hasLists = false;
  const readFirst: ReadSlot = (slot) => {
    const value = read(slot);
    hasLists ||= Array.isArray(value);
    return Array.isArray(value) ? value[0] : value;
  };
  const categories = new Categories(isPie ? read : readFirst, table.length, scale.domain);
  const { ranked, members } = categories;
  const hasDefaultColors = takesColors(property) && !scale.range && (scale.palette ?? 'categorical') === 'categorical';
  // A rare value of a field may be the very one that matters, so those that the legend lists stay bold.
  const findTail = (): number =>
    hasDefaultColors && !scale.domain ? startOfTail(ranked, communities ? 1 : MOST_LISTED_CATEGORIES) : ranked.length;
  const tail = findTail();
  const outputs = hasDefaultColors
    ? defaultCategoryColors(ranked, tail, scale.domain ? undefined : communities?.links(), input)
    : ranked.map(({ rank }) => rank).map(outputsByRank(input, ranked.length));
  /** Away from the legend's heading, a bare number says nothing. */
  const standaloneName = ({ value }: Category): string =>
    communities?.nameOf(value) ??
    (typeof value === 'string' ? value : `${scale.title ?? titleOf(scale.field)} ${value}`);
  const pieOf = remembering((ranks: string) =>
    ranks.split(',').map((rank) => ({ value: 1, color: outputs[Number(rank)] })),
  );
  const readPie: ReadSlot = (slot) => {
    const member = members[slot];
    const ranks = Array.isArray(member) ? member.map(({ rank }) => rank).join() : member && `${member.rank}`;
    return ranks ? pieOf(ranks) : undefined;
  };
  const rankOf = (slot: number): number => (members[slot] as Category | undefined)?.rank ?? -1;
  const list = () =>
    ranked.map((category, rank) => ({
      name: standaloneName(category),
      color: outputs[rank] as string,
      isQuiet: rank >= tail,
    }));
  const itemOf = ({ value, count, rank }: Category): LegendItem => {
    const field = hasLists ? `to_array(${scale.field})[0]` : operand(scale);
    const selector = isPie ? `contains(to_array(${scale.field}), ${literal(value)})` : `${field} == ${literal(value)}`;
    return { label: communities?.nameOf(value) ?? String(value), value: outputs[rank], count, selector };
  };

  return {
    read: isPie ? readPie : (slot) => members[slot] && outputs[(members[slot] as Category).rank],
    update: (slots) => categories.update(slots) && findTail() === tail,
    categories: ranked.length > 1 ? { rankOf, list } : undefined,
    describe(listed = Math.min(tail, MOST_LISTED_CATEGORIES)) {
      const present = ranked.filter(({ count }) => count > 0);
      // A last line that says "1 more" might as well name it.
      const unlisted = present.length > listed + 1 ? present.splice(listed) : [];
      const count = unlisted.reduce((total, category) => total + category.count, 0);
      const rest = count > 0 ? { label: `${unlisted.length} more`, categories: unlisted.length, count } : undefined;
      const items = new Map<unknown, LegendItem>(present.map((category) => [category, itemOf(category)]));
      const itemAt = (slot: number): LegendItem | undefined => items.get(members[slot]);
      return { kind: 'categorical', scale: 'categorical', items: [...items.values()], rest, itemAt };
    },
  };
}
