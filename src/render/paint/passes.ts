// A whole still picture, as the passes that an export or a printer makes of it.
import { createContext } from '../canvas.js';
import type { Device } from '../gl/device.js';
import type { Images } from '../images.js';
import { CanvasPen, drawLabels, type Pen } from '../labels/pen.js';
import { placeEmphasis, placeLabels } from '../labels/placement.js';
import { Sheet } from '../page/sheet.js';
import type { Scene } from '../scene.js';
import { intersection, screenBox, type Box } from '../viewport.js';
import { paintEmphasis } from './emphasis.js';
import type { Painting, Resident, Steps } from './painter.js';
import { paintPicture } from './picture.js';

type Tools = Pick<Painting, 'painter' | 'resident' | 'region'>;

/** Shapes, cut to a box and faded as a whole, or text. */
export type Pass = { box: Box; opacity: number; paint(tools: Tools): Steps } | { box: Box; write(pen: Pen): void };

/** No larger a part is painted at once, so that an export does not leave the shared canvas huge. */
const LARGEST_TILE = 2048;

export function picturePasses(scene: Scene, images: Images): Pass[] {
  const box = screenBox(scene.viewport);
  const { pixelRatio } = scene.viewport;
  const { restOpacity } = scene.appearance;
  const { emphasised, rest } = placeEmphasis(scene, placeLabels(scene));
  return [
    { box, opacity: restOpacity, paint: (tools) => paintPicture({ ...tools, scene, images }, { cullsAbove: 0 }) },
    { box, opacity: 1, paint: (tools) => paintEmphasis({ ...tools, scene, images }, false) },
    { box, write: (pen) => drawLabels(pen, rest, restOpacity, pixelRatio) },
    { box, write: (pen) => drawLabels(pen, emphasised, 1, pixelRatio) },
  ];
}

/** Paints passes onto a new canvas, which it returns. It yields after each slice that it gives the GPU. */
export function* rasterise(
  passes: readonly Pass[],
  { width, height, scale }: { width: number; height: number; scale: number },
  { device, resident, page }: { device: Device; resident: Resident; page: Document },
): Generator<void, HTMLCanvasElement> {
  const context = createContext(width, height, page);
  const sheet = new Sheet();
  try {
    for (const pass of passes) {
      const { left, top, right, bottom } = pass.box;
      context.save();
      context.beginPath();
      context.rect(left * scale, top * scale, Math.ceil((right - left) * scale), Math.ceil((bottom - top) * scale));
      context.clip();
      if ('write' in pass) pass.write(new CanvasPen(context, scale));
      else {
        const stepsFor = (tile: Box): Steps =>
          pass.paint({ painter: device.painter, resident, region: intersection(tile, pass.box) });
        sheet.begin({ width, height }, scale, stepsFor, LARGEST_TILE);
        while (!sheet.advance(device).done) yield;
        context.globalAlpha = pass.opacity;
        context.drawImage(sheet.context().canvas, 0, 0);
      }
      context.restore();
    }
    return context.canvas;
  } finally {
    sheet.release();
  }
}
