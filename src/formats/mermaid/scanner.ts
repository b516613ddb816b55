// Steps through a diagram's text, and keeps the builder's line number up with it.
import type { Builder } from '../builder.js';
import { quote } from '../warnings.js';

const BETWEEN_STATEMENTS = /(?:[\s;]|%%\{[^]*?\}%%|%%.*)*/y;

export class Scanner {
  #at = 0;

  constructor(
    readonly text: string,
    readonly builder: Builder,
  ) {}

  /** Passes over what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text);
    if (!found) return null;
    this.#at = pattern.lastIndex;
    this.builder.line += found[0].split('\n').length - 1;
    return found;
  }

  /** Moves to the next statement, and returns whether there is one. */
  nextStatement(): boolean {
    this.take(BETWEEN_STATEMENTS);
    return this.#at < this.text.length;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    const found = this.take(pattern);
    if (found) return found;
    const rest = this.text.slice(this.#at).trimEnd();
    if (!rest) throw this.builder.truncated(`where ${what} should follow`);
    const line = rest.split('\n', 1)[0].trim();
    throw this.builder.error(`expected ${what}, but found ${line ? quote(line) : 'the end of the line'}.`);
  }
}
