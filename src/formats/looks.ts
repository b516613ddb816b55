// Other tools' words for colours, shapes and lines, in the style language.

const SHAPES: Record<string, string> = {
  circle: 'circle disc dot ellipse oval point doublecircle mcircle',
  square: 'square box rect rectangle msquare record',
  'rounded-rectangle': 'roundedrectangle roundrectangle mrecord',
  triangle: 'triangle invtriangle triangledown',
  diamond: 'diamond mdiamond rhombus',
  hexagon: 'hexagon octagon',
  star: 'star star5',
  cylinder: 'cylinder database barrel',
};

export function shapeNamed(name: unknown): string | undefined {
  const word = typeof name === 'string' ? name.toLowerCase().replace(/[-_]/g, '') : '';
  return Object.keys(SHAPES).find((shape) => SHAPES[shape].split(' ').includes(word));
}

export function lineTypeNamed(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  const [isDashed, isDotted] = [/dash/i.test(name), /dot/i.test(name)];
  return isDashed ? (isDotted ? 'dash-dot' : 'dash') : isDotted ? 'dot' : undefined;
}

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export function colorOfChannels(red: number, green: number, blue: number, alpha = 1): string | undefined {
  const channels = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  if (!channels.every((channel) => channel >= 0 && channel <= 255)) return undefined;
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** 0xRRGGBB as CSS. Undefined for any other value. */
export function colorOfNumber(value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isInteger(value)) return undefined;
  return colorOfChannels(Math.floor(value / 65536), (value >> 8) & 255, value & 255);
}

/** Whether a size is `[width, height]`, as G6 may give it. */
export const isSizePair = (size: unknown): size is number[] =>
  Array.isArray(size) && size.length === 2 && size.every((side) => typeof side === 'number' && side > 0);
