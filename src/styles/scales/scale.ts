// Picks the kind of scale that suits a field and a property.
import { remembering } from '../colors.js';
import { roomFor } from '../../support/arrays.js';
import type { ScaleType } from '../property-types.js';
import { canBlend, numberOf } from './definition.js';
import { fitCategorical, fitContinuous, fitQuantile, type ValueReader, type ScaleInput } from './fit.js';
import { isQualitative } from './palettes.js';

/** Numbers under such a name are labels, not amounts. */
const NAMES_A_CATEGORY =
  /(group|community|cluster|class|category|type|component|partition|louvain|leiden|\bid|_id)s?\W*$/i;

/** Sorts of value. A usable one suits the property as it is. */
const [MISSING, NUMERIC, USABLE, OTHER] = [0, 1, 2, 3];

function fitAsIs({ read, property }: ScaleInput): ValueReader {
  const checked = remembering((value) => property.schema.safeParse(value).data);
  // A label shows whatever a field holds.
  const takesAnyText = property.schema.safeParse('any text').success;
  return {
    read(slot) {
      const value = read(slot);
      if (value == null) return undefined;
      if (!takesAnyText) return checked(value);
      if (Array.isArray(value)) return value.join(', ');
      return typeof value === 'object' ? undefined : `${value as string}`;
    },
  };
}

function fitAs(type: ScaleType | undefined, input: ScaleInput): ValueReader {
  if (!type) return fitAsIs(input);
  if (type === 'categorical') return fitCategorical(input);
  return type === 'quantile' ? fitQuantile(input) : fitContinuous(input, type);
}

function typeForNumbers({ scale, property }: ScaleInput, path: string): ScaleType {
  const { field, palette } = scale;
  const isLabel =
    typeof palette === 'string' ? isQualitative(palette) : property.type !== 'number' && NAMES_A_CATEGORY.test(field);
  if (isLabel || !canBlend(scale, property)) return 'categorical';
  return path === 'size' ? 'sqrt' : 'linear';
}

/** Picks the scale from what most of the values are, and keeps count so as to notice when that changes. */
function fitByValues(input: ScaleInput, path: string): ValueReader {
  const { scale, property, read, table } = input;
  const mayBeUsable = !scale.range && !scale.palette && property.type !== 'number';
  const sortOfText = remembering((text: string) => {
    if (!Number.isNaN(numberOf(text))) return NUMERIC;
    return mayBeUsable && property.schema.safeParse(text).success ? USABLE : OTHER;
  });
  let sorts = new Uint8Array(table.length);
  const counts = [0, 0, 0, 0];
  const count = (slot: number): void => {
    const value = read(slot);
    counts[sorts[slot]]--;
    if (value == null) sorts[slot] = MISSING;
    else sorts[slot] = typeof value === 'string' ? sortOfText(value) : typeof value === 'number' ? NUMERIC : OTHER;
    counts[sorts[slot]]++;
  };
  const pick = (): ScaleType | undefined => {
    const [, numeric, usable, other] = counts;
    if (numeric > usable + other) return typeForNumbers(input, path);
    return usable > 0 && numeric + other === 0 ? undefined : 'categorical';
  };
  for (let slot = 0; slot < table.length; slot++) count(slot);
  const type = pick();
  const fitted = fitAs(type, input);
  return {
    ...fitted,
    update(slots) {
      sorts = roomFor(sorts, table.length - 1);
      for (const slot of slots) count(slot);
      return pick() === type && (fitted.update?.(slots) ?? true);
    },
  };
}

export function fitScale(input: ScaleInput, path: string): ValueReader {
  const { scale, property } = input;
  const { domain, range } = scale;
  if (scale.scale) return fitAs(scale.scale, input);
  if (property.type === 'plain' || property.type === 'pie') {
    return fitAs(range || property.type === 'pie' ? 'categorical' : undefined, input);
  }
  if (!domain) return fitByValues(input, path);
  const isSpan = domain.length > 1 && !domain.map(numberOf).some(Number.isNaN);
  return fitAs(isSpan ? typeForNumbers(input, path) : 'categorical', input);
}
