// A file as readers get it.
import type { Builder } from './builder.js';
import { decode } from './decode.js';
import type { FilePart } from './options.js';

/** Enough for a licence or a long header, and little enough to search many times. */
const HEAD_LENGTH = 1 << 16;
/** A title, a header and enough rows to show their pattern. */
const FEWEST_HEAD_LINES = 12;
const LONGEST_HEAD = 1 << 24;
/** Just under the longest string that V8 can hold. */
const LONGEST_TEXT = 2 ** 29 - 2 ** 20;

const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** A file's text, read from its start in chunks. Every kind of line end becomes a line feed. */
export class TextInput {
  /** The start of the text, for telling what it is. */
  head = '';
  headIsAll = false;
  /** The same start before decoding, which a binary format goes by. */
  firstBytes: Uint8Array = new Uint8Array(0);
  /** The format that was asked for or detected, if any. */
  format: string | undefined;
  /** Set for a text of our own making, whose delimiter need not be guessed. */
  delimiter: string | undefined;
  readonly part: FilePart;
  readonly #builder: Builder;
  #chunks: AsyncGenerator<string>;
  #isSpent = false;
  #start = '';
  #buffer = '';
  #nextLineFeed = -1;

  constructor(part: FilePart, builder: Builder, report?: (fraction: number) => void) {
    this.part = part;
    this.#builder = builder;
    this.#chunks = decode(part, builder, report, (bytes) => (this.firstBytes = bytes));
  }

  async open(): Promise<void> {
    await this.#readHead(HEAD_LENGTH);
  }

  /** Makes the head hold several whole lines, even where each is longer than the usual head. */
  async lengthenHead(): Promise<void> {
    const isShort = (): boolean => this.head.split('\n', FEWEST_HEAD_LINES).length < FEWEST_HEAD_LINES;
    for (let length = 4 * HEAD_LENGTH; !this.headIsAll && length <= LONGEST_HEAD && isShort(); length *= 4)
      await this.#readHead(length);
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  /**
   * Hands the text to `consume`, which returns how much of it was whole; the rest comes again with what follows.
   * With `keepReturns`, a file whose lines end in line feeds keeps its carriage returns, since they are data.
   */
  async scan(consume: (text: string, isLast: boolean) => number, keepReturns = false): Promise<void> {
    if (this.#isSpent) await this.#rewind();
    this.#isSpent = true;
    const convert = keepReturns && !/^[^\n\r"]*("[^"]*"[^\n\r"]*)*\r/.test(this.#start) ? String : withLineFeeds;
    let [pending, chunk, retryLength] = ['', this.#start, 0];
    this.#builder.line = 1;
    for (;;) {
      const next = await this.#chunks.next();
      const held = !next.done && chunk.endsWith('\r') ? '\r' : '';
      const more = convert(held ? chunk.slice(0, -1) : chunk);
      // Joining makes one flat string, whose characters are quicker to reach than those of a sum.
      pending = pending.length < more.length ? [pending, more].join('') : pending + more;
      if (pending.length > LONGEST_TEXT) {
        throw this.#builder.error('more than 500 MB of text would have to be held at once.', 'limit-exceeded');
      }
      if (next.done || pending.length >= retryLength) {
        this.#buffer = pending;
        this.#nextLineFeed = -1;
        pending = pending.slice(consume(pending, next.done === true));
        // A long token is scanned again only when it has doubled, which keeps the work linear.
        retryLength = 2 * pending.length;
      }
      if (next.done) return;
      chunk = held + next.value;
      await this.#builder.pause();
    }
  }

  /** Moves the builder's line on to a position in the text that `scan` handed over. */
  advanceTo(position: number): void {
    if (this.#nextLineFeed < 0) this.#findLineFeed(0);
    while (this.#nextLineFeed < position) {
      this.#builder.line++;
      this.#findLineFeed(this.#nextLineFeed + 1);
    }
  }

  /** Calls back with each line that is not blank, trimmed. */
  lines(onLine: (line: string) => void): Promise<void> {
    let number = 0;
    return this.scan((text, isLast) => {
      let start = 0;
      while (start < text.length) {
        let end = text.indexOf('\n', start);
        if (end < 0 && !isLast) break;
        if (end < 0) end = text.length;
        const line = text.slice(start, end).trim();
        this.#builder.line = ++number;
        if (line !== '') onLine(line);
        start = end + 1;
      }
      return start;
    });
  }

  async all(keepReturns = false): Promise<string> {
    await this.scan(() => 0, keepReturns);
    return this.#buffer;
  }

  async #readHead(length: number): Promise<void> {
    while (this.#start.length < length && !this.headIsAll) {
      const next = await this.#chunks.next();
      if (next.done) this.headIsAll = true;
      else this.#start += next.value;
    }
    this.#start = this.#start.replace(/^\uFEFF+/, '');
    this.head = withLineFeeds(this.headIsAll ? this.#start : this.#start.slice(0, length));
  }

  async #rewind(): Promise<void> {
    await this.close();
    this.#chunks = decode(this.part, this.#builder);
    [this.#start, this.headIsAll] = ['', false];
    await this.open();
  }

  #findLineFeed(from: number): void {
    const found = this.#buffer.indexOf('\n', from);
    this.#nextLineFeed = found < 0 ? Infinity : found;
  }
}
