// Reads attributes' text, or the values that were assigned to their properties.
import { GraphViewerError, messageOf } from '../support/errors.js';
import { isRecord } from '../support/objects.js';

export const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

export function invalidAttribute(name: string, problem: string): GraphViewerError {
  return new GraphViewerError('invalid-attribute', `The ${name} attribute ${problem}`);
}

/** An attribute that is absent or empty passes. */
export function requireOneOf(name: string, value: string | undefined, allowed: readonly string[]): void {
  if (value && !allowed.includes(value)) throw invalidAttribute(name, `must be ${allowed.join(' or ')}.`);
}

export function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidAttribute(name, `is not valid JSON: ${messageOf(error)}`);
  }
}

/** Takes the attribute's JSON text, or the object that was assigned to its property. */
export function objectValue(name: string, value: string | object | null | undefined): Record<string, unknown> {
  const parsed = typeof value === 'string' ? parseJson(name, value.trim() || '{}') : (value ?? {});
  if (!isRecord(parsed)) throw invalidAttribute(name, 'must be a JSON object.');
  return parsed;
}

/** A name, or a `type` with its options. */
export type Choice = string | { type: string; [option: string]: unknown };

/** Takes names separated by spaces, a JSON array, or the array itself. */
export function choiceList(name: string, value: string | readonly Choice[] | null | undefined): Choice[] {
  if (typeof value === 'string' && !/^\s*[[{]/.test(value)) return words(value);
  const parsed = typeof value === 'string' ? parseJson(name, value) : (value ?? []);
  const isChoice = (entry: unknown): entry is Choice =>
    typeof entry === 'string' || (isRecord(entry) && typeof entry.type === 'string');
  if (Array.isArray(parsed) && parsed.every(isChoice)) return parsed;
  throw invalidAttribute(
    name,
    'must be names separated by spaces, or a JSON array of names and { "type": … } objects.',
  );
}

/** Present means true, unless it says "false": frameworks write booleans that way. */
export const booleanAttribute = {
  fromAttribute: (text: string | null): boolean | undefined => (text === null ? undefined : text !== 'false'),
};
