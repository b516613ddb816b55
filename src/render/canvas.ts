// 2D canvases.
import type { Rgba } from '../styles/looks.js';
import { GraphViewerError } from '../support/errors.js';

export function createContext(width = 0, height = 0, page = document): CanvasRenderingContext2D {
  const context = Object.assign(page.createElement('canvas'), { width, height }).getContext('2d');
  if (!context)
    throw new GraphViewerError('no-canvas', `The browser refused a canvas of ${width} by ${height} pixels.`);
  return context;
}

let pixel: CanvasRenderingContext2D | null | undefined;

/** Any colour that the browser knows, in any colour space: it converts one for us when it paints a pixel. */
export function paintedColor(color: string): Rgba {
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return 0;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  return new DataView(pixel.getImageData(0, 0, 1, 1).data.buffer).getUint32(0);
}
