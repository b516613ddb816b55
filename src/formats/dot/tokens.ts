// Cuts DOT into tokens.
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { quote } from '../warnings.js';

const GAP = /\s+|\/\/.*|#.*|\/\*[^]*?\*\//y;
const WORD = /-?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?(?![\w\x80-\uffff])|[\w\x80-\uffff][\w.\x80-\uffff]*/iy;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** A name or a value as written: escapes are still in it, and `isHtml` says that it stood in angle brackets. */
export interface DotText {
  raw: string;
  isHtml?: boolean;
}

export const plainText = ({ raw, isHtml }: DotText): string =>
  isHtml || !raw.includes('\\') ? raw : raw.replace(/\\(["\\])/g, '$1');

/** Looks one token ahead. `kind` is "id", a keyword, a sign, or empty at the end. */
export class DotTokens {
  kind = '';
  #value: DotText = { raw: '' };
  #position = 0;
  readonly #text: string;
  readonly #input: TextInput;
  readonly #builder: Builder;

  constructor(text: string, input: TextInput, builder: Builder) {
    this.#text = text;
    this.#input = input;
    this.#builder = builder;
    this.#advance();
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.#advance();
    return true;
  }

  expect(kind: string, what = `"${kind}"`): void {
    if (this.accept(kind)) return;
    if (this.#position >= this.#text.length) throw this.#builder.truncated(`where ${what} should follow`);
    throw this.#builder.error(
      `expected ${what}, but found ${quote(this.kind === 'id' ? this.#value.raw : this.kind)}.`,
    );
  }

  id(): DotText {
    const value = this.#value;
    this.expect('id', 'a name');
    while (this.accept('+')) {
      value.raw += this.#value.raw;
      this.expect('id', 'a string');
    }
    return value;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    if (!pattern.test(this.#text)) return undefined;
    return this.#text.slice(this.#position, (this.#position = pattern.lastIndex));
  }

  #advance(): void {
    const text = this.#text;
    while (this.#match(GAP) !== undefined);
    this.#input.advanceTo(this.#position);
    const first = text.charAt(this.#position);
    this.kind = 'id';
    if (first === '"') {
      const string = this.#match(STRING);
      if (!string) throw this.#builder.truncated('inside this string');
      // A backslash at the end of a line continues the string.
      this.#value = { raw: string.slice(1, -1).replace(/\\[^]/g, (pair) => (pair === '\\\n' ? '' : pair)) };
    } else if (first === '<') this.#value = { raw: this.#html(), isHtml: true };
    else {
      const word = this.#match(WORD);
      if (word === undefined) this.kind = this.#match(/->|--|[^]/y) ?? '';
      else if (KEYWORD.test(word)) this.kind = word.toLowerCase();
      else this.#value = { raw: word };
    }
  }

  #html(): string {
    const start = this.#position;
    let depth = 0;
    do {
      const char = this.#text[this.#position++];
      if (char === undefined) throw this.#builder.truncated('inside this HTML label');
      depth += char === '<' ? 1 : char === '>' ? -1 : 0;
    } while (depth > 0);
    return this.#text.slice(start + 1, this.#position - 1);
  }
}
