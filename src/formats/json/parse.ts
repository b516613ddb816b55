// Parses JSON, forgiving what Python writes, and places its faults.
import { messageOf } from '../../support/errors.js';
import type { Builder } from '../builder.js';
import { tryJson } from '../values.js';

const LONG_INTEGER = /[:,[\s-]\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\[^][^"\\]*)*"?|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

/** Python's NaN is a missing value, and an integer that a double would round becomes text. */
function repair(token: string): string {
  if (token === 'NaN') return 'null';
  if (token[0] === '"') return token;
  if (token.endsWith('Infinity')) return token.replace('Infinity', '1e999');
  return /^-?\d{16,}$/.test(token) && String(Number(token)) !== token ? `"${token}"` : token;
}

function checkDepth(value: object, depth: number, builder: Builder): void {
  builder.check('depth', depth);
  const visit = (inner: unknown): unknown =>
    typeof inner === 'object' && inner && checkDepth(inner, depth + 1, builder);
  if (Array.isArray(value)) value.forEach(visit);
  else for (const key in value) visit((value as Record<string, unknown>)[key]);
}

function syntaxError(text: string, error: unknown, builder: Builder): Error {
  const message = messageOf(error);
  const end = text.trimEnd().length;
  const stated = Number(/position (\d+)/.exec(message)?.[1]);
  const isCut = /end of|unterminated/i.test(message) || stated >= end;
  // Where the engine gives no position, it quotes the text around the fault.
  const position = isCut ? end : stated || text.indexOf(/"([^]*)"(\.\.\.)? is not/.exec(message)?.[1] ?? '') + 10;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0 && at < position;) builder.line++;
  return isCut ? builder.truncated('in the middle of its JSON') : builder.error(`this is not valid JSON. ${message}`);
}

/** Keeps every digit of a long integer, as text. Undefined for anything but JSON. */
export const parseExactJson = (text: string): unknown =>
  tryJson(LONG_INTEGER.test(text) ? text.replace(STRING_OR_NUMBER, repair) : text);

/** Parses text that starts on the builder's line. */
export function parseJson(text: string, builder: Builder, isDepthChecked = false): unknown {
  let value: unknown;
  try {
    if (!LONG_INTEGER.test(text)) value = JSON.parse(text);
  } catch {
    // The repaired text gets the last word.
  }
  if (value === undefined) {
    const repaired = text.replace(STRING_OR_NUMBER, repair);
    try {
      value = JSON.parse(repaired);
    } catch (error) {
      throw syntaxError(repaired, error, builder);
    }
  }
  if (!isDepthChecked && typeof value === 'object' && value) checkDepth(value, 1, builder);
  return value;
}
