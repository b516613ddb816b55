// Colours as the renderer holds them: 0xRRGGBBAA.
import type { Rgba } from '../styles/looks.js';

export { fade } from '../styles/colors.js';

export const alphaOf = (color: Rgba): number => (color & 255) / 255;

export const toCss = (color: Rgba): string => `#${(color >>> 0).toString(16).padStart(8, '0')}`;
