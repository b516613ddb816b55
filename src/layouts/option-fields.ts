// Short names for the kinds of option that the built-in layouts take.
import * as z from 'zod/mini';

export const or = z._default;
export const within = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));
export const count = (most: number) => z.optional(z.int().check(z.gte(1), z.lte(most)));
