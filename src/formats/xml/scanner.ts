// Scans XML as it streams in. A worker has no DOMParser, and a tree of a large file would not fit in memory.
import type { Builder } from '../builder.js';
import { decodeEntities } from '../entities.js';
import type { TextInput } from '../text-input.js';

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, EQUALS, CLOSE, QUESTION] = [32, 33, 34, 39, 47, 58, 61, 62, 63];
const DOCTYPE_PART = /"[^"]*"?|'[^']*'?|<!--[^]*?(?:-->|$)|[[\]>]/g;
const INCOMPLETE = -1;

/** The attributes of the tag being opened. The same object serves for every tag. */
export class Attributes {
  readonly names: string[] = [];
  readonly values: string[] = [];
  count = 0;
  /** The prefix that the tag's name had, or nothing. */
  tagPrefix = '';

  get(name: string): string | undefined {
    for (let index = 0; index < this.count; index++) if (this.names[index] === name) return this.values[index];
    return undefined;
  }

  /** NaN when it is absent. */
  number(name: string): number {
    return parseFloat(this.get(name) ?? '');
  }
}

/** Element names come without their prefix: the tools disagree on namespaces, and some misspell them. */
export interface XmlHandler {
  open(name: string, attributes: Attributes, parent: string): void;
  close(name: string): void;
  /** While this is a string, the text that the scanner passes is added to it. */
  text: string | undefined;
}

/** A streaming reader of XML that checks nesting. It skips a DTD, so no entity is ever expanded or fetched. */
export class XmlScanner {
  readonly #input: TextInput;
  readonly #builder: Builder;
  readonly #handler: XmlHandler;
  readonly #attributes = new Attributes();
  readonly #open: string[] = [];
  #sawRoot = false;

  constructor(input: TextInput, builder: Builder, handler: XmlHandler) {
    this.#input = input;
    this.#builder = builder;
    this.#handler = handler;
  }

  async run(root: string): Promise<void> {
    await this.#input.scan((text, isLast) => {
      const end = this.#scan(text, root);
      this.#input.advanceTo(end);
      if (!isLast) return end;
      if (this.#open.length > 0) throw this.#builder.truncated(`inside <${this.#open.at(-1)}>`);
      if (!this.#sawRoot) throw this.#builder.error(`there is no <${root}> element.`);
      return end;
    });
  }

  #scan(text: string, root: string): number {
    const handler = this.#handler;
    for (let position = 0; ;) {
      const start = text.indexOf('<', position);
      if (start < 0) return position;
      if (handler.text !== undefined) handler.text += this.#decode(text.slice(position, start));
      this.#input.advanceTo(start);
      const code = text.charCodeAt(start + 1);
      if (code === SLASH) position = this.#closingTag(text, start);
      else if (code === BANG || code === QUESTION) position = this.#other(text, start);
      else position = this.#openingTag(text, start, root);
      if (position === INCOMPLETE) return start;
    }
  }

  #openingTag(text: string, start: number, root: string): number {
    const attributes = this.#attributes;
    const { length } = text;
    let position = start + 1;
    let nameStart = position;
    let code = 0;
    for (
      ;
      position < length && (code = text.charCodeAt(position)) > SPACE && code !== CLOSE && code !== SLASH;
      position++
    ) {
      if (code === COLON) nameStart = position + 1;
    }
    const name = text.slice(nameStart, position);
    attributes.tagPrefix = nameStart > start + 1 ? text.slice(start + 1, nameStart - 1) : '';
    for (attributes.count = 0; ;) {
      while (position < length && (code = text.charCodeAt(position)) <= SPACE) position++;
      if (position >= length) return INCOMPLETE;
      if (code === CLOSE || code === SLASH) break;
      const keyStart = position;
      while (position < length && (code = text.charCodeAt(position)) > SPACE && code !== EQUALS && code !== CLOSE)
        position++;
      const key = text.slice(keyStart, position);
      while (position < length && ((code = text.charCodeAt(position)) <= SPACE || code === EQUALS)) position++;
      if (position >= length) return INCOMPLETE;
      if (code !== QUOTE && code !== APOSTROPHE)
        throw this.#builder.error(`an attribute of <${name}> has no quoted value.`);
      const end = text.indexOf(code === QUOTE ? '"' : "'", position + 1);
      if (end < 0) return INCOMPLETE;
      attributes.names[attributes.count] = key;
      attributes.values[attributes.count++] = this.#decode(text.slice(position + 1, end));
      position = end + 1;
    }
    if (code === SLASH && ++position >= length) return INCOMPLETE;
    if (name === '' || text.charCodeAt(position) !== CLOSE)
      throw this.#builder.error('a "<" starts no tag. In text, write &lt;.');

    const depth = this.#open.length;
    if (depth === 0 && (this.#sawRoot || name !== root))
      throw this.#builder.error(`<${name}> stands outside <${root}>.`);
    this.#sawRoot = true;
    this.#builder.check('depth', depth + 1);
    this.#handler.open(name, attributes, depth > 0 ? this.#open[depth - 1] : '');
    if (code === SLASH) this.#handler.close(name);
    else this.#open.push(name);
    return position + 1;
  }

  #closingTag(text: string, start: number): number {
    const end = text.indexOf('>', start);
    if (end < 0) return INCOMPLETE;
    const expected = this.#open.pop();
    if (expected === undefined || end - start - 2 !== expected.length || !text.startsWith(expected, start + 2)) {
      const found = text.slice(start + 2, end).trim();
      if (found.slice(found.lastIndexOf(':') + 1) !== expected) {
        throw this.#builder.error(
          `</${found.slice(0, 40)}> does not close ${expected ? `<${expected}>` : 'anything'}.`,
        );
      }
    }
    this.#handler.close(expected);
    return end + 1;
  }

  /** Comments, instructions, CDATA and the document type. */
  #other(text: string, start: number): number {
    const after = (closer: string): number => {
      const end = text.indexOf(closer, start + 2);
      return end < 0 ? INCOMPLETE : end + closer.length;
    };
    if (text[start + 1] === '?') return after('?>');
    if (text.startsWith('<!--', start)) return after('-->');
    if (text.startsWith('<![CDATA[', start)) {
      const end = after(']]>');
      if (end !== INCOMPLETE && this.#handler.text !== undefined) this.#handler.text += text.slice(start + 9, end - 3);
      return end;
    }
    DOCTYPE_PART.lastIndex = start;
    for (let brackets = 0, part; (part = DOCTYPE_PART.exec(text)?.[0]);) {
      if (part === '>' && brackets <= 0) return DOCTYPE_PART.lastIndex;
      brackets += part === '[' ? 1 : part === ']' ? -1 : 0;
    }
    return INCOMPLETE;
  }

  #decode(text: string): string {
    return decodeEntities(text, this.#warnOfEntity);
  }

  readonly #warnOfEntity = (name: string): void =>
    this.#builder.warn(
      'unknown-entity',
      'Entities from a DTD are never expanded, and were kept as written.',
      `&${name};`,
    );
}
