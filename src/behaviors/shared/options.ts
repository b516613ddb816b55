// The pieces from which behaviors build the schemas of their options.
import * as z from 'zod/mini';
import type { BehaviorEvent } from '../events.js';

export const flag = (fallback: boolean) => z._default(z.boolean(), fallback);
export const stateName = (fallback: string) => z._default(z.string(), fallback);
export const oneOf = <const Name extends string>(...names: [Name, ...Name[]]) => z._default(z.enum(names), names[0]);
export const optionalNumber = () => z.optional(z.number().check(z.gte(0)));

export const callback = <Callback = (...args: unknown[]) => unknown>() =>
  z.optional(z.custom<Callback>((value) => typeof value === 'function', 'give a function.'));

export const guards = () => ({ shouldBegin: callback(), shouldUpdate: callback(), shouldEnd: callback() });

const MODIFIERS = ['shift', 'ctrl', 'control', 'alt', 'meta'];

/** The name of a modifier key in any case, or one of `others`. */
export const modifier = (...others: string[]) =>
  z.custom<string>(
    (value) => typeof value === 'string' && [...MODIFIERS, ...others].includes(value.toLowerCase()),
    `use one of ${[...MODIFIERS, ...others].join(', ')}.`,
  );

export function isHeld({ originalEvent }: BehaviorEvent, key: string): boolean {
  return originalEvent[`${key.toLowerCase().replace('control', 'ctrl')}Key` as 'shiftKey'] === true;
}
