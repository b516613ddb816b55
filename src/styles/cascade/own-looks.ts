// The layer of the looks that the data itself carries.
import type { Table } from '../../model/table.js';
import type { ItemKind } from '../../model/types.js';
import { contrast, formatColor, isTint, mix, remembering } from '../colors.js';
import { builtInLayer, PRIORITIES, type Layer } from '../layer.js';
import type { ValueReader } from '../scales/fit.js';
import { Quantiles } from '../scales/quantiles.js';
import { readColumn, type ReadSlot } from '../selectors/fields.js';
import { isSection, vocabulary, type Property, type Section } from '../vocabulary.js';
import type { Binding, StyleContext, Rule } from './rules.js';
import { standInsOf, type StandIn } from './stand-ins.js';

/** A property, and the plain attributes that may stand in for it. */
interface Source {
  path: string;
  property: Property;
  standIns: StandIn[];
}

const known: Partial<Record<ItemKind, Source[]>> = {};

/** A file can give any property that a layer can. */
function sourcesOf(kind: ItemKind): Source[] {
  const within = (part: Property | Section, path: string): Source[] =>
    isSection(part)
      ? Object.entries(part.parts).flatMap(([key, inner]) => within(inner, path ? `${path}.${key}` : key))
      : [{ path, property: part, standIns: standInsOf(kind, path) }];
  const { parts } = vocabulary();
  return (known[kind] ??= [...within(parts[kind], ''), ...(kind === 'node' ? within(parts.group, 'group') : [])]);
}

/** The bounds of a size from a file, against the usual one: the largest hides no neighbours, and the smallest shows. */
const LARGEST = 4;
const SMALLEST = 0.3;
/** Below this contrast with the background, a colour is lost. */
const FAINTEST = {
  color: 1.25,
  'line.color': 1.5,
  'label.fontColor': 2.5,
  'border.color': 1.5,
  'group.border.color': 1.5,
};

/** A diagram's lines carry its meaning, and a pure blue one is all but lost on black. */
const FAINTEST_ON_DARK = 2.5;

export const FILE_LAYER = builtInLayer('file', 'Looks from the data', 'file', PRIORITIES.file);

/** Whether the table has the attribute and, where it needs one, the sign. Given `slots`, only they are searched. */
function applies({ attribute, sign }: StandIn, { attributes }: Table, slots?: Iterable<number>): boolean {
  const values = attributes.get(attribute)?.values;
  if (!values || !sign) return values !== undefined;
  return slots ? [...slots].some((slot) => sign(values[slot])) : values.some(sign);
}

export function hasOwnLooks(table: Table, kind: ItemKind): boolean {
  return sourcesOf(kind).some(
    ({ path, standIns }) => table.looks.has(path) || standIns.some((each) => applies(each, table)),
  );
}

/** The file's look or else a stand-in's, if it is valid. */
function readOwnLook(table: Table, { path, property }: Source, standIns: readonly StandIn[]): ReadSlot {
  const { schema, type } = property;
  // Words that mean a colour only in a layer are plain words in data.
  const isValidScalar = remembering((value) => value !== 'accent' && !isTint(value) && schema.safeParse(value).success);
  const isPlainSize = path === 'size' || path === 'line.width';
  // Sizes are mostly all different, and too many to put through the schema.
  const isValid = (value: unknown): boolean =>
    isPlainSize
      ? typeof value === 'number' && value >= 0 && value < Infinity
      : typeof value === 'object'
        ? schema.safeParse(value).success
        : value !== undefined && (type !== 'color' || typeof value === 'string') && isValidScalar(value);
  const readers = standIns.map(({ attribute, convert }): ReadSlot => {
    const read = readColumn(table.attributes, attribute);
    return convert ? (slot) => convert(read(slot)) : read;
  });
  if (table.looks.has(path)) readers.unshift(readColumn(table.looks, path));
  return (slot) => {
    for (const read of readers) {
      const value = read(slot);
      if (isValid(value)) return value;
    }
    return undefined;
  };
}

/** Files give sizes in any unit. The median becomes 1 and the largest at most 4, in the same order. */
function fitSizes(read: ReadSlot, table: Table): ValueReader {
  const sizeAt = (slot: number): number => (read(slot) as number | undefined) ?? NaN;
  const sizes = new Quantiles((slot) => sizeAt(slot) || NaN, table.length, [0.5, 1]);
  // Where few have a size, the typical element is one without.
  const isCommon = (): boolean => 2 * sizes.count > table.count;
  const wasCommon = isCommon();
  const [median, most] = sizes.cuts;
  const unit = wasCommon ? median : 1;
  const power = most > LARGEST * unit ? Math.log(LARGEST) / Math.log(most / unit) : 1;
  return {
    read(slot) {
      const ratio = sizeAt(slot) / unit;
      if (Number.isNaN(ratio)) return undefined;
      return ratio < 1 ? SMALLEST + (1 - SMALLEST) * ratio : ratio ** power;
    },
    update: (slots) => sizes.update(slots) && isCommon() === wasCommon,
  };
}

/** The looks that the data itself carries. Values that are not valid are skipped. */
export function bindOwnLooks(layer: Layer, { store, kind, colors, theme }: StyleContext): Rule {
  const table = store.table(kind);
  const inForce = sourcesOf(kind).map((source) => ({
    source,
    hasLook: table.looks.has(source.path),
    standIns: source.standIns.filter((standIn) => applies(standIn, table)),
  }));

  const isDiagram = store.nodes.looks.has('fit');
  const readFit = readColumn(table.looks, 'fit');
  const isBoxed = (slot: number): boolean => readFit(slot) === 'label' && store.nodes.childCounts[slot] === 0;
  const bindings = inForce.flatMap(({ source, hasLook, standIns }): Binding[] => {
    const { path } = source;
    if (!hasLook && standIns.length === 0) return [];
    const isColor = source.property.type === 'color';
    const readAny = readOwnLook(table, source, standIns);
    // In a diagram's file, a plain `color` may well be the outline's.
    const [readLook, readBorder] = [readOwnLook(table, source, []), readColumn(table.looks, 'border.color')];
    const read: ReadSlot =
      path === 'color' && isDiagram
        ? (slot) => (readFit(slot) && readBorder(slot) ? readLook : readAny)(slot)
        : readAny;
    // A diagram's widths are in the same unit as its boxes.
    if (path === 'size' || (path === 'line.width' && !isDiagram)) return [{ path, isColor, ...fitSizes(read, table) }];
    if (!(path in FAINTEST)) return [{ path, isColor, read }];

    // Files are mostly made for white paper, and may be shown on black.
    const faintest = Math.max(
      FAINTEST[path as keyof typeof FAINTEST],
      isDiagram && theme.dark && path !== 'color' ? FAINTEST_ON_DARK : 0,
    );
    const rescued = remembering((written: unknown) => {
      const color = written === undefined ? undefined : colors.resolve(written as string);
      if (!color || contrast(color, theme.background) >= faintest) return undefined;
      const text = ((theme.text & ~255) | (color & 255)) >>> 0;
      return formatColor(mix(color, text, path === 'label.fontColor' ? 0.85 : 0.55));
    });
    // Text in a box has to show on its fill, not on the background. A dot's border may be meant to match that.
    const isExempt = (slot: number): boolean =>
      path === 'border.color' ? !isBoxed(slot) : path === 'label.fontColor' && isBoxed(slot);
    if (path !== 'color') {
      return [{ path, isColor, read: (slot) => (isExempt(slot) ? undefined : rescued(read(slot))) ?? read(slot) }];
    }
    // A node keeps its colour, and gets an outline. A box has one already.
    return [
      { path, isColor, read },
      { path: 'border.color', isColor, read: (slot) => (isBoxed(slot) ? undefined : rescued(read(slot))) },
    ];
  });

  const bringsNewSource = (slots: Iterable<number>): boolean =>
    inForce.some(
      ({ source, hasLook, standIns }) =>
        hasLook !== table.looks.has(source.path) ||
        source.standIns.some((standIn) => !standIns.includes(standIn) && applies(standIn, table, slots)),
    );
  return {
    layer,
    scope: { store, kind },
    test: undefined,
    bindings,
    update: (slots) => !bringsNewSource(slots) && bindings.every(({ update }) => update?.(slots) ?? true),
  };
}
