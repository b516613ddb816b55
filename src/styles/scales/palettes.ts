// The named palettes, and more colours for when one runs out.
import { formatColor, mix, parseColor, type Colors } from '../colors.js';

/**
 * Colours for a light background and, where they differ, for a dark one. Okabe-Ito is by Masataka Okabe and Kei Ito;
 * the ramps are sampled from matplotlib's, cividis and Cynthia Brewer's ColorBrewer.
 */
export const PALETTES: Record<string, [light: string, dark?: string]> = {
  // Tuned so that any two stay 0.09 apart in OKLab under simulated protanopia, deuteranopia and tritanopia.
  categorical: [
    '4370d5 f29a00 08a584 d34a3a 82cdf6 924c9f b6d284 714a07 c68fc3 234578',
    '6186e8 f6a533 00b89e e9655a b5e7ff aa69af e5ef6a ab5d0b d9ace1 a6cf9a',
  ],
  'okabe-ito': ['0072b2 e69f00 009e73 d55e00 56b4e9 cc79a7 f0e442 999999'],
  sequential: ['9bd665 35b779 21918c 31688e 443983', '4a56a6 2f7f9e 22a884 7ad151 fde725'],
  diverging: ['2166ac 67a9cf c9c9c9 ef8a62 b2182b', '4f9cf0 5b80ad 777b84 c07a5c f76a4d'],
  viridis: ['440154 443983 31688e 21918c 35b779 90d743 fde725'],
  plasma: ['0d0887 5c01a6 9c179e cc4778 ed7953 fdb42f f0f921'],
  magma: ['000004 2c115f 721f81 b73779 f1605d feb078 fcfdbf'],
  cividis: ['002051 1f3e6e 575c6e 7f7c75 a49d78 d5c164 fdea45'],
  blues: ['c3dbee 6daed5 2271b4 08306b'],
  greens: ['c6e8bf 73c378 228b45 00441b'],
  oranges: ['fdcea0 fb8d3d d54b04 7f2704'],
  reds: ['fcbaa1 f9694c cb1c1e 67000d'],
  purples: ['d9d8ea 9e9bc9 6a51a4 3f007d'],
};

export const isQualitative = (palette: string): boolean => palette === 'categorical' || palette === 'okabe-ito';

export function paletteNamed(name: string, dark: boolean): string[] {
  const [onLight, onDark = onLight] = PALETTES[name];
  return (dark ? onDark : onLight).split(' ').map((digits) => `#${digits}`);
}

/**
 * They follow the ten of `categorical`. Each is the farthest in OKLab from the accent and all before it, among the
 * colours that are vivid (a chroma of 0.095 to 0.19) and stand out from that background.
 */
const MORE_BOLD = {
  light:
    '007800 9b0041 9b8700 0fa5ff 73b91e a06ef0 ff7878 5a32af 007d91 00d2b4 ff8cf5 cd55b4 9b505a 2d9b14 c8825a 7d8ccd afaa5a 733c69 0050be 555a96 a55f00 a0a5ff 4bafc3 b46e8c f5a5a5 5adc73 5a8246 b42300 f56eb4 0f6441',
  dark: '4b8700 5fbeff 008796 96aa00 c83269 cd7dfa 19f5a5 be8c4b 00e1e6 ff9691 b4d20f 8255d2 41cd64 cd87aa 00a5d2 f5cd87 ff82dc a09be6 00aa50 b4696e 5a73af 789655 d24128 dc64c3 9b73f0 f57d14 0073dc beaf64 009169 f0c800',
};

/** The forty default colours for categories. */
export const boldColors = (dark: boolean): string[] => [
  ...paletteNamed('categorical', dark),
  ...MORE_BOLD[dark ? 'dark' : 'light'].split(' ').map((digits) => `#${digits}`),
];

/** Visible on each background, and less so than any bold colour. */
export const QUIET_GREY = { light: 0xbfc4ceff, dark: 0x434a58ff };

/** Steps of the golden ratio round a circle leave each new hue far from all before it. */
const GOLDEN = 0.618034;

/** Past the end of the palette, its colours come round again, each time tinted towards another hue and lightness. */
export function categoryColor(palette: readonly string[], rank: number, colors: Colors): string {
  const base = palette[rank % palette.length];
  const color = rank < palette.length ? undefined : colors.resolve(base);
  if (color === undefined) return base;
  const [hue, lightness] = [(rank * GOLDEN) % 1, 42 + 32 * ((rank * Math.SQRT2) % 1)];
  return formatColor(mix(color, parseColor(`hsl(${360 * hue} 70% ${lightness}%)`) ?? color, 0.7));
}
