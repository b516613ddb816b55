// Reads graphs as people type them: `a -> b`, `a -> b, c`, `a <-> b : 3`, `a: b c` or `(a, b)`.
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { isNumeral, parseLoneNumber } from '../values.js';
import { isCommentLine } from './edge-list.js';
import { namedEnds } from './end-names.js';
import { headingOf } from './header.js';
import { SAMPLE_ROWS } from './row-table.js';

/** It may hold a label, as in `-[knows]->`. Dashes alone need spaces around them, since names have dashes too. */
const ARROW =
  /(<?-\[[^[\]]*\]->?|(?<=\s)--?[^\s>-][^>-]*--?>|<[-=]{1,3}>|[-=]{1,3}>|<[-=]{1,3}|[→←↔⇒⟶]|(?<=\s)(?:-{1,3}|—|>)(?=\s))/;
const COLON = /(:)(?=\s|$)/;
const TUPLE = /^[({]([^,(){}]+),([^,(){}]+)(?:,([^,(){}]+))?[)}],?$/;
/** A weight or a label after the last name. */
const DETAIL = /\s:\s*([^:]*)$|:\s([^:]*)$|\s\(([-\d.,]+)\)$|\s?\[(?:\w+=)?([^[\]]*)\]$/;
/** Of a line, this much shows its syntax. */
const LONGEST_SAMPLE = 500;

const isComment = (line: string): boolean => isCommentLine(line) || line.startsWith('//');
const unquote = (name: string): string => name.trim().replace(/^(["'])(.*)\1$/, '$2');
const namesIn = (text: string, separator: RegExp): string[] =>
  (/^\s*"[^"]*"[\s,;]*$/.test(text) ? [text.replace(/[,;]\s*$/, '')] : text.split(separator))
    .map(unquote)
    .filter(Boolean);

export interface ArrowSyntax {
  sign: RegExp;
  /** What parts several targets. */
  separator: RegExp;
  /** No source has a space in it, so a number after a target is a weight. */
  hasPlainNames: boolean;
}

/** Whether a line's first sign parts two names, and is not just text in a cell or between quotes. */
function partsNames([first, sign, ...rest]: string[]): boolean {
  if (!sign || !/^("[^"]*"|[^,;\t"]*[^\s,;"])[\s,;]*$/.test(first)) return false;
  const isInCell = !/[,;\t]$/.test(first) && (sign === ':' ? /\S\t/ : /[,;\t]./).test(rest.join(''));
  return !(isInCell && /^[-—>:]+$/.test(sign) && !sign.endsWith('->'));
}

function syntaxWith(sign: RegExp, lines: string[]): ArrowSyntax | undefined {
  const split = lines.map((line) => line.split(sign)).filter(partsNames);
  // The others may be a title or nodes without edges, but not a table's header.
  if (2 * split.length <= lines.length || (/[,;\t]/.test(lines[0]) && !sign.test(lines[0]))) return undefined;
  const sources = new Set(split.map(([first]) => first.trim()));
  const hasPlainNames = [...sources].every((name) => !/\s/.test(name));
  const hasCommas = split.some((parts) => parts[2].includes(','));
  const separator = sign === COLON && hasPlainNames && !hasCommas ? /\s+/ : /[,;\t]/;
  // A colon or a dash is in so many texts that some target must be a source too, or the lines hold nothing else.
  const isWeak = split.every(([, found]) => /^[:>—-]$/.test(found));
  const targets = split.flatMap((parts) => namesIn(parts[2].replace(/[[\]]/g, ''), separator));
  const isBare = lines.length > 1 && lines.every((line) => /^\S+ [>—-] \S+$|^\S+:( \d+,?)*$/.test(line));
  return !isWeak || isBare || targets.some((name) => sources.has(name))
    ? { sign, separator, hasPlainNames }
    : undefined;
}

export function arrowSyntaxOf({ head }: TextInput): ArrowSyntax | undefined {
  const lines = head
    .split('\n', SAMPLE_ROWS)
    .map((line) => line.slice(0, LONGEST_SAMPLE).trim())
    .filter((line) => line && !isComment(line));
  if (lines.length > 0 && lines.every((line) => TUPLE.test(line)))
    return { sign: TUPLE, separator: /,/, hasPlainNames: false };
  return syntaxWith(ARROW, lines) ?? syntaxWith(COLON, lines);
}

/** What follows the last name. A number is a weight there, unless it could be one more numbered node. */
function detailIn(last: string, source: string, { hasPlainNames }: ArrowSyntax): RegExpExecArray | null {
  const spaced = hasPlainNames ? /(?<=[^\s,;])\s+([-\d.]+)$/.exec(last) : null;
  // A source with a colon is a host with its port.
  const joined = source.includes(':') ? null : /:([-\d.]+)$/.exec(last);
  return DETAIL.exec(last) ?? joined ?? spaced ?? (isNumeral(source.trim()) ? null : /[,;\t] ?([-\d.]+)$/.exec(last));
}

function addEdges(sources: number[], targets: number[], arrow: string, detail: string, builder: Builder): void {
  const { edges } = builder.store;
  const [leadsOn, leadsBack] = [/[>→↔⇒⟶:]$/.test(arrow), /^[<←↔]/.test(arrow)];
  const directed = builder.options.directed ?? (arrow === ',' ? undefined : leadsOn !== leadsBack);
  const note = detail || (arrow.length > 3 ? arrow.replace(/^[-=<[:]+|[-=>\]]+$/g, '').trim() : '');
  const weight = note ? parseLoneNumber(note) : undefined;
  for (const source of sources) {
    for (const target of targets) {
      const slot =
        leadsBack && !leadsOn ? builder.edge(target, source, directed) : builder.edge(source, target, directed);
      if (weight !== undefined) edges.weights[slot] = weight;
      else if (note) edges.labels[slot] = note;
    }
  }
}

function readStatement(text: string, syntax: ArrowSyntax, builder: Builder): void {
  const { sign, separator } = syntax;
  const [, first, second, third = ''] = (sign === TUPLE && TUPLE.exec(text)) || [];
  if (first)
    return addEdges([builder.end(unquote(first))], [builder.end(unquote(second))], ',', unquote(third), builder);
  const parts = (sign === COLON ? text.replace(/[[\]]/g, '') : text).split(sign);
  if (parts.length === 1) return void (/\s/.test(text) ? builder.skipEdge(text) : builder.end(unquote(text)));
  const last = parts[parts.length - 1];
  const detail = sign === ARROW && detailIn(last, parts[0], syntax);
  if (detail) parts[parts.length - 1] = last.slice(0, detail.index);
  const sides = parts.filter((_, index) => index % 2 === 0).map((side) => namesIn(side, separator));
  const isHeader = builder.store.edges.length === 0 && sides.length === 2 && namedEnds(sides.flat().map(headingOf));
  if (isHeader && builder.line === 1) return;
  const slots = sides.map((names) => names.map((name) => builder.end(name)));
  const note = detail ? unquote(detail.slice(1).join('')) : '';
  for (let side = 1; side < slots.length; side++)
    addEdges(slots[side - 1], slots[side], parts[2 * side - 1], note, builder);
}

export function readArrows(input: TextInput, syntax: ArrowSyntax, builder: Builder): Promise<void> {
  return input.lines((line) => {
    if (isComment(line)) return;
    const whole = syntax.sign === COLON ? line : line.replace(/[,;]$/, '');
    // A line may hold several, as in "a->b, b->c".
    const several = syntax.sign === ARROW ? whole.split(/[,;]/) : [];
    const statements = several.length > 1 && several.every((each) => ARROW.test(each)) ? several : [whole];
    for (const statement of statements) readStatement(statement.trim(), syntax, builder);
  });
}
