// Reads, writes and mixes colours, without a page.
import NAMED from 'color-name';
import { nearestName } from '../support/nearest-name.js';
import { TINTS, type Rgba, type StyleEnvironment, type Tint } from './looks.js';

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const COMPONENT = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|deg|turn|rad|grad)?$/;
const DEGREES: Record<string, number> = { turn: 360, rad: 180 / Math.PI, grad: 0.9 };
/** What only a page can work out. */
const PAGE_COLOR =
  /^((var|(ok)?l(ab|ch)|hwb|color(-mix)?|light-dark|contrast-color)\(.+\)|(rgb|hsl)a?\(.*(from|none|\().*\)|currentcolor|(canvas|field|highlight|mark|accentcolor|selecteditem)(text)?|(link|visited|active|gray|button)text|button(face|border))$/is;
/** Bounds the memory where every element has a value of its own. */
const MOST_REMEMBERED = 20_000;

const byte = (value: number): number => Math.round(Math.min(255, Math.max(0, value)));
const pack = ([red, green, blue, alpha = 255]: readonly number[]): Rgba =>
  ((byte(red) << 24) | (byte(green) << 16) | (byte(blue) << 8) | byte(alpha)) >>> 0;
const unpack = (color: Rgba): number[] => [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255];

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const reach = Math.min(1, Math.max(0, saturation)) * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((start) => {
    const sector = (((start + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

function parseFunction(text: string): Rgba | undefined {
  const call = /^(rgb|hsl)a?\(([^()]*)\)$/.exec(text);
  const parts = call?.[2]
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((part) => COMPONENT.exec(part));
  if (!parts || parts.length < 3 || parts.length > 4 || !parts.every((part) => part !== null)) return undefined;
  const amount = (index: number, whole: number): number =>
    Number(parts[index][1]) / (parts[index][2] === '%' ? 100 : whole);
  const channels =
    call?.[1] === 'rgb'
      ? [0, 1, 2].map((index) => 255 * amount(index, 255))
      : hslToRgb(Number(parts[0][1]) * (DEGREES[parts[0][2]] ?? 1), amount(1, 100), amount(2, 100));
  return pack([...channels, parts[3] ? 255 * amount(3, 1) : 255]);
}

/** Reads hex, `rgb()`, `hsl()` and names. */
export function parseColor(written: string): Rgba | undefined {
  const text = written.trim().toLowerCase();
  if (HEX.test(text)) {
    const digits = text.length < 7 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
    return parseInt(digits.padEnd(8, 'f'), 16);
  }
  if (text === 'transparent') return 0;
  return Object.hasOwn(NAMED, text) ? pack(NAMED[text as keyof typeof NAMED]) : parseFunction(text);
}

export function isColor(text: unknown): text is string {
  return (
    typeof text === 'string' && (text === 'accent' || parseColor(text) !== undefined || PAGE_COLOR.test(text.trim()))
  );
}

export function describeBadColor(text: string, keywords: readonly string[]): string {
  const nearest = nearestName(text, [...Object.keys(NAMED), 'accent', 'transparent', ...keywords]);
  return `"${text.slice(0, 60)}" is not a CSS colour.${nearest ? ` Did you mean "${nearest}"?` : ''}`;
}

export function formatColor(color: Rgba): string {
  const digits = color.toString(16).padStart(8, '0');
  return `#${(color & 255) === 255 ? digits.slice(0, 6) : digits}`;
}

export const isTint = (value: unknown): value is Tint => TINTS.includes(value as Tint);

/** The one colour that stands for a tint, given those of an edge's ends. */
export const colorOfTint = (tint: Tint, source: Rgba, target: Rgba): Rgba =>
  tint === 'gradient' ? mix(source, target, 0.5) : tint === 'source' ? source : target;

export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const ends = unpack(to);
  return pack(unpack(from).map((channel, index) => channel + (ends[index] - channel) * share));
}

export const fade = (color: Rgba, opacity: number): Rgba =>
  ((color & ~255) | Math.round((color & 255) * opacity)) >>> 0;

export function luminance(color: Rgba): number {
  const [red, green, blue] = unpack(color).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** From 1 to 21, close to WCAG's ratio. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Remembers what `compute` gave for each value, within a bound. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value as Value;
  };
}

/** Turns colours into numbers, for one state of the page. */
export class Colors {
  accent: Rgba = 0;
  readonly #fromPage = new Map<string, Rgba | undefined>();
  readonly #parse = remembering(parseColor);
  #environment: StyleEnvironment;

  constructor(environment: StyleEnvironment) {
    this.#environment = environment;
  }

  /** Undefined for a colour that the page does not know, or when there is no page. */
  resolve(text: string): Rgba | undefined {
    const color = this.#parse(text) ?? (text === 'accent' ? this.accent : this.#fromPage.get(text));
    if (color !== undefined || this.#fromPage.has(text)) return color;
    this.#fromPage.set(text, this.#environment.resolveColor?.(text));
    return this.#fromPage.get(text);
  }

  /** Moves to another environment. Returns false if a colour in use is different there. */
  holdsIn(environment: StyleEnvironment): boolean {
    this.#environment = environment;
    if (this.#fromPage.size > MOST_REMEMBERED) return false;
    return [...this.#fromPage].every(([text, color]) => environment.resolveColor?.(text) === color);
  }
}
