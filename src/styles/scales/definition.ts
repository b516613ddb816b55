// What a scale may say, and the checks that its parts agree.
import * as z from 'zod/mini';
import { GraphViewerError } from '../../support/errors.js';
import { parseExpression, type Syntax } from '../../support/jmespath/syntax.js';
import { timeOf } from '../../support/jmespath/values.js';
import type { ScaleType, StyleScale } from '../property-types.js';
import { colorSchema, type Property } from '../vocabulary.js';
import { PALETTES } from './palettes.js';

const SCALE_TYPES = ['linear', 'sqrt', 'log', 'quantile', 'categorical', 'diverging'] as const;

export interface CheckedScale extends StyleScale<unknown> {
  syntax: Syntax;
}

export const takesColors = ({ type }: Property): boolean => type === 'color' || type === 'pie';

/** A number, or the time of a date. Otherwise NaN. */
export const numberOf = (value: unknown): number => (Number.isFinite(value) ? (value as number) : timeOf(value));

export function scaleSchema(property: Property): z.ZodMiniType {
  const list = (entry: z.ZodMiniType) => z.array(entry).check(z.minLength(1));
  const type = z.optional(z.enum(SCALE_TYPES));
  return z.strictObject({
    field: z.string(),
    scale: type,
    type,
    domain: z.optional(list(z.union([z.string(), z.number(), z.boolean()]))),
    range: z.optional(list(property.type === 'pie' ? colorSchema() : property.schema)),
    title: z.optional(z.string()),
    ...(takesColors(property) && {
      palette: z.optional(z.union([list(colorSchema()), z.enum(Object.keys(PALETTES))])),
    }),
  });
}

/** Whether a scale can blend between the values of its range. */
export function canBlend({ range }: StyleScale<unknown>, { type }: Property): boolean {
  return type === 'color' || (type === 'number' && (range ?? []).every((value) => typeof value === 'number'));
}

function findProblem(scale: StyleScale<unknown>, type: ScaleType | undefined, property: Property): string | undefined {
  const { domain, range, palette } = scale;
  if (scale.type && scale.type !== type) return '"scale" and "type" mean the same: give one.';
  if (range && palette) return 'give a range or a palette, not both.';
  if (property.type === 'plain' && !range && (type ?? domain)) return 'this scale needs a range.';
  if (!type || type === 'categorical') return undefined;
  if (property.type === 'pie') return 'slices take a categorical scale.';
  if (type !== 'quantile' && !canBlend(scale, property))
    return `a ${type} scale cannot blend these values. Use a categorical or quantile one.`;
  if (!domain) return undefined;
  const ends = domain.map(numberOf);
  if (ends.length < 2 || ends.some(Number.isNaN))
    return `the domain of a ${type} scale is two or more numbers or ISO dates.`;
  if (type === 'log' && ends.some((end) => end <= 0)) return 'the domain of a log scale must be above 0.';
  const turns = ends.some((end, i) => i > 1 && (end - ends[i - 1]) * (ends[i - 1] - ends[i - 2]) <= 0);
  return turns && type !== 'quantile' ? 'the domain must rise or fall throughout.' : undefined;
}

export function checkScale(scale: StyleScale<unknown>, property: Property, place: string): CheckedScale {
  const type = scale.scale ?? scale.type;
  const problem = findProblem(scale, type, property);
  if (problem) throw new GraphViewerError('invalid-style', `${place}: ${problem}`);
  return { ...scale, scale: type, syntax: parseExpression(scale.field, `${place}, field`) };
}
