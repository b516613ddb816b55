// Measures a label's text, and breaks or cuts it to fit.
import { directionOf, isAddress, type TextDirection } from '../../support/text.js';
import type { Label, Size } from '../looks.js';
import { measurerFor } from './measurer.js';

export const FONT_FAMILY = 'system-ui, sans-serif';
export const LINE_HEIGHT = 1.2;
/** Several screens full of labels. */
const MOST_CACHED = 5000;
/** No line holds more; the limit keeps a label of megabytes from being measured. */
const MOST_CHARACTERS_A_LINE = 400;
/** The share of a cut address's width that goes to its end. */
const END_SHARE = 0.6;
/** A word that is kept whole may be this many times wider than its label should be. */
const LONGEST_WORD = 2.5;
const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;

export interface TextBlock extends Size {
  lines: string[];
  /** Of the whole text: a wrapped line may begin with a word of another script. */
  direction: TextDirection;
}

/** By measurer, which is replaced when a font arrives. */
const blocks = new WeakMap<object, Map<string, TextBlock>>();

export function textWidth(text: string, font: string): number {
  return measurerFor(font).widthOf(text, font);
}

function segmentEnds(text: string, granularity: 'grapheme' | 'word'): number[] {
  return Array.from(
    new Intl.Segmenter(undefined, { granularity }).segment(text),
    ({ index, segment }) => index + segment.length,
  );
}

/** The greatest of the ascending `ends` that passes, or 0. */
function lastFitting(ends: number[], fits: (end: number) => boolean): number {
  let [low, high] = [-1, ends.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(ends[middle])) low = middle;
    else high = middle;
  }
  return ends[low] ?? 0;
}

/** The end that must survive a cut: as much of an address as fits its share, or a name's closing number or letter. */
function telltaleEnd(text: string, fits: (end: string) => boolean): string {
  const end = text.slice(-MOST_CHARACTERS_A_LINE);
  // One long word of ASCII is an identifier of some kind.
  if (!isAddress(text) && !/^[!-~]+$/.test(end)) {
    const numbering = /\s(\S*\d\S*|[A-Z]{1,3})$/.exec(end)?.[0] ?? '';
    return fits(numbering) ? numbering : '';
  }
  const lengths = segmentEnds(end, 'grapheme').map((at) => end.length - at);
  return end.slice(end.length - lastFitting(lengths.reverse(), (length) => fits(end.slice(end.length - length))));
}

/** The line as it is if it fits, and otherwise as much as does around an ellipsis. */
export function ellipsize(text: string, font: string, maxWidth: number): string {
  const fits = (line: string, room = maxWidth): boolean =>
    line.length <= MOST_CHARACTERS_A_LINE && textWidth(line, font) <= room;
  if (fits(text)) return text;
  // Every URL has a scheme, so that goes first.
  const line = text.replace(/^https?:\/\/(www\.)?/, '');
  if (fits(line)) return line;
  const end = telltaleEnd(line, (part) => fits(`…${part}`, END_SHARE * maxWidth));
  const start = line.slice(0, Math.min(line.length - end.length, MOST_CHARACTERS_A_LINE));
  const cut = (at: number): string => `${start.slice(0, at).trimEnd()}…${end}`;
  return cut(lastFitting(segmentEnds(start, 'grapheme').slice(0, -1), (at) => fits(cut(at))));
}

/** Breaks between words where it can, and never inside a grapheme. */
function wrap(paragraph: string, { font, maxWidth }: Label, mostLines: number): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), font) <= maxWidth;
  const lines: string[] = [];
  let rest = paragraph;
  while (lines.length + 1 < mostLines && (rest.length > MOST_CHARACTERS_A_LINE || !fits(rest))) {
    const line = rest.slice(0, MOST_CHARACTERS_A_LINE);
    const fitsUpTo = (at: number): boolean => fits(line.slice(0, at));
    const [words, graphemes] = [segmentEnds(line, 'word'), segmentEnds(line, 'grapheme')];
    const end =
      lastFitting(words.slice(0, -1), fitsUpTo) || lastFitting(graphemes.slice(0, -1), fitsUpTo) || graphemes[0];
    lines.push(line.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return rest === '' && lines.length > 0 ? lines : [...lines, ellipsize(rest, font, maxWidth)];
}

/** The text's own line breaks come first, and wrapping takes the lines that are left. */
function linesOf(label: Label): string[] {
  const paragraphs = label.text
    .replace(/^[\r\n]+/, '')
    .trimEnd()
    .split(LINE_BREAK);
  paragraphs.push(...[paragraphs.splice(label.maxLines - 1).join(' ')].filter(Boolean));
  let spare = label.maxLines - paragraphs.length;
  return paragraphs.flatMap((paragraph) => {
    const lines = wrap(paragraph, label, 1 + spare);
    spare -= lines.length - 1;
    return lines;
  });
}

function widestWord({ text, font, maxWidth }: Label): number {
  // Scripts that are written without spaces wrap anywhere.
  const words = text.slice(0, MOST_CHARACTERS_A_LINE).match(/[!-\u052f]+/g) ?? [];
  return Math.min(LONGEST_WORD * maxWidth, Math.max(0, ...words.map((word) => textWidth(word, font))));
}

export function layOutText(label: Label): TextBlock {
  const measurer = measurerFor(label.font);
  const cache = blocks.get(measurer) ?? new Map<string, TextBlock>();
  const key = `${label.font}|${label.maxWidth}|${label.maxLines}|${label.keepsWords}|${label.text}`;
  let block = cache.get(key);
  if (!block) {
    const maxWidth = Math.max(label.maxWidth, label.keepsWords ? widestWord(label) : 0);
    const lines = linesOf({ ...label, maxWidth });
    const width = Math.max(0, ...lines.map((line) => textWidth(line, label.font)));
    block = { lines, direction: directionOf(label.text), width, height: lines.length * label.fontSize * LINE_HEIGHT };
    if (cache.size >= MOST_CACHED) cache.clear();
    blocks.set(measurer, cache.set(key, block));
  }
  return block;
}

/** With its background. */
export function sizeOfLabel(label: Label): Size {
  const { width, height } = layOutText(label);
  const padding = 2 * (label.background?.padding ?? 0);
  return { width: width + padding, height: height + padding };
}
