// Collects the problems of a load or an export.
import type { Warning } from '../support/errors.js';

/** Enough to show a pattern, and few enough to read. */
export const MOST_EXAMPLES = 5;

/** A short quotation of someone's data, for a message. */
export function quote(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Counts like problems together. They are alike when their messages are. */
export class Warnings {
  readonly #byMessage = new Map<string, Warning>();

  add(code: string, message: string, example?: string, column?: string): void {
    const examples = example === undefined ? [] : [example];
    this.include({ code, message, count: 1, examples, ...(column !== undefined && { column }) });
  }

  include(warning: Warning): void {
    let known = this.#byMessage.get(warning.message);
    if (!known) this.#byMessage.set(warning.message, (known = { ...warning, count: 0, examples: [] }));
    known.count += warning.count;
    for (const example of warning.examples) if (known.examples.length < MOST_EXAMPLES) known.examples.push(example);
  }

  list(): Warning[] {
    return Array.from(this.#byMessage.values(), (warning) => ({ ...warning, examples: [...warning.examples] }));
  }
}
