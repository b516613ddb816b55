// Reads the words that end Pajek's lines, which mostly give appearance.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { colorOfChannels, lineTypeNamed, shapeNamed } from '../looks.js';
import { isNumeral, numberIfPlain } from '../values.js';

/** Pajek's colour names that CSS lacks, each with a CSS colour close to it. */
const NEAREST_CSS: Record<string, string> = {
  gold: 'dandelion yelloworange',
  lightsalmon: 'apricot peach melon lightorange',
  darkorange: 'burntorange',
  orangered: 'redorange bittersweet',
  firebrick: 'brickred mahogany',
  deeppink: 'rubinered wildstrawberry rhodamine violetred',
  hotpink: 'carnationpink',
  darkmagenta: 'mulberry redviolet',
  rebeccapurple: 'royalpurple',
  plum: 'lightpurple',
  mediumslateblue: 'periwinkle',
  navy: 'navyblue',
  deepskyblue: 'cerulean processblue',
  lightseagreen: 'tealblue bluegreen emerald junglegreen',
  teal: 'pinegreen',
  darkolivegreen: 'olivegreen',
  saddlebrown: 'rawsienna sepia',
  lightyellow: 'canary',
  violet: 'lightmagenta',
  palegreen: 'lfadedgreen',
  lightskyblue: 'lskyblue',
};

function colorOf(word: string): string | undefined {
  const name = word.toLowerCase();
  const gray = /^gray(\d\d)$/.exec(name);
  if (gray) return colorOfChannels(...([0, 0, 0].fill(255 - 2.55 * Number(gray[1])) as [number, number, number]));
  if (/^rgb[\da-f]{6}$/.test(name)) return `#${name.slice(3)}`;
  if (!name.startsWith('rgb('))
    return Object.keys(NEAREST_CSS).find((css) => NEAREST_CSS[css].split(' ').includes(name)) ?? name;
  const [red, green, blue] = name.slice(4, -1).split(',').map(Number);
  const scale = Math.max(red, green, blue) > 1 ? 1 : 255;
  return colorOfChannels(red * scale, green * scale, blue * scale);
}

type Reading = [path: string, read: (word: string) => unknown];

const NODE_LOOKS = new Map<string, Reading>([
  ['ic', ['color', colorOf]],
  ['bc', ['border.color', colorOf]],
  ['bw', ['border.width', Number]],
  ['lc', ['label.fontColor', colorOf]],
  ['sh', ['shape', shapeNamed]],
  ...['x_fact', 'y_fact', 's_size', 'size'].map((key): [string, Reading] => [key, ['size', Number]]),
]);
const EDGE_LOOKS = new Map<string, Reading>([
  ['c', ['line.color', colorOf]],
  ['w', ['line.width', Number]],
  ['p', ['line.type', lineTypeNamed]],
  ['lc', ['label.fontColor', colorOf]],
]);

/** Reads the words after a vertex's coordinates or an edge's weight: a shape, a time span, and keys with values. */
export function readParameters(words: string[], first: number, table: Table, slot: number, builder: Builder): void {
  const isNode = table === builder.store.nodes;
  for (let index = first; index < words.length; index++) {
    const key = words[index];
    const isShape = isNode && /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman|circle|square)$/i.test(key);
    if (isShape) builder.look(table, 'shape', slot, shapeNamed(key));
    else if (isNode && isNumeral(key) && isNumeral(words[index + 1] ?? '')) {
      // SocNetV writes the coordinates after the colour, and some files a depth after those.
      builder.place(slot, Number(key), Number(words[++index]));
      if (isNumeral(words[index + 1] ?? '')) index++;
    } else if (key[0] === '[') {
      let span = key;
      while (!span.endsWith(']') && index + 1 < words.length) span += words[++index];
      builder.set(table, 'time', slot, span);
    } else if (++index < words.length) {
      const reading = (isNode ? NODE_LOOKS : EDGE_LOOKS).get(key.toLowerCase());
      if (reading) builder.look(table, reading[0], slot, reading[1](words[index]));
      else if (key === 'l' && !isNode) table.labels[slot] = words[index];
      else builder.set(table, key, slot, numberIfPlain(words[index]));
    } else builder.warn('bad-cell', 'Words without a value at the end of a line were left out.', key);
  }
}
