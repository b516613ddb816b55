// What plain attributes say about an element's look, in our own words and in G6's.
import { colorOfNumber, isSizePair } from '../../formats/looks.js';
import type { ItemKind } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';
import { ASPECTS, PATH_TYPES } from '../looks.js';
import { G6_KEYS, type G6Keys } from './g6-keys.js';

/** An attribute that stands in for a style property. */
export interface StandIn {
  attribute: string;
  /** The property's value. It is checked afterwards. */
  convert?: (value: unknown) => unknown;
  /** The attribute counts only once some value of it passes, since its name is common in data that means no look. */
  sign?: (value: unknown) => boolean;
}

/** Up to here, numbers under `color` are classes, as from a colouring. As colours they would all be dark blue. */
const LARGEST_CLASS = 0xfff;

const G6_SHAPES = new Map([
  ...['circle', 'diamond', 'triangle', 'star', 'hexagon'].map((name) => [name, name] as const),
  ['ellipse', 'circle'],
  ['rect', 'square'],
  ['modelRect', 'rounded-rectangle'],
  ['donut', 'torus'],
]);
// An edge is a loop by its ends, whatever its type says.
const G6_PATHS = new Map(PATH_TYPES.filter((name) => name !== 'loop').map((name) => [name, name]));

/** G6's `type`, which some of its versions end in `-node` or `-edge`. */
function g6Type(names: ReadonlyMap<string, string>, suffix: string): StandIn {
  const known = new Map<unknown, string>(
    [...names].flatMap(([name, ours]) => [
      [name, ours],
      [name + suffix, ours],
    ]),
  );
  return { attribute: 'type', convert: (value) => known.get(value), sign: (value) => known.has(value) };
}

function aspectOf(size: unknown): number | undefined {
  return isSizePair(size) ? Math.min(ASPECTS.most, Math.max(ASPECTS.least, size[0] / size[1])) : undefined;
}

const COLORS: StandIn[] = [
  { attribute: 'color' },
  {
    attribute: 'color',
    convert: colorOfNumber,
    sign: (value) => typeof value === 'number' && value > LARGEST_CLASS,
  },
];

const OWN_WORDS: Partial<Record<string, StandIn[]>> = {
  color: COLORS,
  size: [{ attribute: 'size', convert: (size) => (isSizePair(size) ? size[1] : size) }],
  aspect: [{ attribute: 'size', convert: aspectOf, sign: isSizePair }],
  shape: [{ attribute: 'shape' }, g6Type(G6_SHAPES, '-node')],
  'line.color': COLORS,
  'line.width': [{ attribute: 'size' }],
  'path.type': [g6Type(G6_PATHS, '-edge')],
};

function nested([keys, convert = (value) => value]: G6Keys): StandIn[] {
  return keys.split(' ').map((key) => {
    const [attribute, ...steps] = key.split('.');
    const find = (value: unknown): unknown =>
      steps.reduce((outer, step) => (isRecord(outer) ? outer[step] : undefined), value);
    const sign = (value: unknown): boolean => find(value) != null;
    return { attribute, sign, convert: (value) => (sign(value) ? convert(find(value)) : undefined) };
  });
}

/** Of these, the first that gives a valid value counts. */
export function standInsOf(kind: ItemKind, path: string): StandIn[] {
  const keys = G6_KEYS[kind][path];
  return [...(OWN_WORDS[path] ?? []), ...(keys ? nested(keys) : [])];
}
