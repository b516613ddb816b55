// What the canvas, SVG and the panels must agree on about a user's text: its direction, and which end to cut.

/** The blocks that Unicode reserves for scripts written from right to left, and the mark that stands for them. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ISOLATES = /[\u2066-\u2068][^\u2069]*\u2069/g;
const FIRST_STRONG = /[\p{L}\u200e\u200f]/u;

export type TextDirection = 'ltr' | 'rtl';

/** The direction of the first letter outside isolates, after rules P2 and P3 of Unicode's bidirectional algorithm. */
export function directionOf(text: string): TextDirection {
  if (!RIGHT_TO_LEFT.test(text)) return 'ltr';
  return RIGHT_TO_LEFT.test(FIRST_STRONG.exec(text.replace(ISOLATES, ''))?.[0] ?? '') ? 'rtl' : 'ltr';
}

/** For a name within a line of ours. Without it, two right-to-left names would swap places around an arrow. */
export const isolate = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

/** URLs, paths and identifiers share their beginnings, so it is the end that tells one from another. */
export function isAddress(text: string): boolean {
  if (/^(\w+:\/\/|[a-z]:\\|[.~]*\/\S)/i.test(text)) return true;
  // An e-mail address is told by its beginning.
  return !/[\s@]/.test(text) && (/[/\\#]|\d$/.test(text) || text.split(/[._:]/, 3).length > 2);
}

/** The `dir` of a box that CSS may cut a line short in. It cuts where that direction ends. */
export const clipDirection = (text: string): TextDirection => (isAddress(text) ? 'rtl' : directionOf(text));
