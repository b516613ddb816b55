// The legend of an exported image.
import type { LegendEntry, LegendItem } from '../../styles/legend-types.js';
import { LINE_TYPES } from '../../styles/looks.js';
import { paintedColor } from '../canvas.js';
import { fade } from '../color.js';
import { silhouetteOf } from '../../styles/shapes/shape.js';
import type { Pen } from '../labels/pen.js';
import { ellipsize, FONT_FAMILY } from '../../styles/boxes/text-block.js';
import type { Painter } from '../paint/painter.js';
import { paintPattern } from '../paint/patterns.js';
import type { Scene } from '../scene.js';

export const LEGEND_WIDTH = 190;
const MARGIN = 16;
const ROW = 18;
const FONT = `12px ${FONT_FAMILY}`;

/** The legend as a column beside the picture, in the two passes that every picture has. */
export interface LegendDrawing {
  height: number;
  shapes: ((painter: Painter) => void)[];
  texts: ((pen: Pen) => void)[];
}

/** Returns the swatch's height, and how to paint it about a point. */
function swatch(
  scene: Scene,
  { target, property }: LegendEntry,
  item: LegendItem,
): [number, (painter: Painter, x: number, y: number) => void] {
  const color = fade(
    item.color ? paintedColor(item.color) : fade(scene.appearance.theme.text, 0.55),
    item.opacity ?? 1,
  );
  if (target === 'edge') {
    const type = LINE_TYPES.find((name) => name === item.shape) ?? 'solid';
    const width = item.size === undefined ? 2 : Math.min(12, scene.widthOnScreen(item.size));
    const paint = (painter: Painter, x: number, y: number): void =>
      paintPattern(painter, [x - 14, y, x + 14, y], { type, dash: undefined }, width, [color, color], {
        left: x - 20,
        top: y - 20,
        right: x + 20,
        bottom: y + 20,
      });
    return [ROW, paint];
  }
  const radius = property === 'size' && item.size !== undefined ? scene.radiusOfSize(item.size) : 5.5;
  const name = item.shape === 'box' ? 'square' : (item.shape ?? 'circle');
  const cornerRadius = name === 'circle' ? radius : name === 'square' ? 0 : 2;
  const figure = { halfWidth: radius, halfHeight: radius, shape: silhouetteOf(name), cornerRadius };
  return [Math.max(ROW, 2 * radius + 4), (painter, x, y) => painter.mark({ ...figure, x, y, fill: color })];
}

export function drawLegend(scene: Scene, entries: readonly LegendEntry[], columnLeft: number): LegendDrawing {
  const { text: color } = scene.appearance.theme;
  const [left, right] = [columnLeft + MARGIN, columnLeft + LEGEND_WIDTH - MARGIN];
  const drawing: LegendDrawing = { height: MARGIN, shapes: [], texts: [] };
  const write = (
    text: string,
    x: number,
    middle: number,
    room: number,
    font = FONT,
    align: 'left' | 'right' = 'left',
  ): void => {
    drawing.texts.push((pen) =>
      pen.text(ellipsize(text, font, room), x, Math.round(middle + 4), { font, color, align }),
    );
  };
  const nextRow = (height = ROW): number => (drawing.height += height) - height / 2;

  for (const entry of entries) {
    const { title, gradient, items, rest, kind } = entry;
    if (kind !== 'constant') write(title, left, nextRow(), right - left, `600 ${FONT}`);
    if (gradient) {
      const [top, step] = [nextRow(12) - 5, (right - left) / gradient.length];
      gradient.forEach((css, index) => {
        const box = { left: left + index * step, top, right, bottom: top + 10 };
        drawing.texts.push((pen) => pen.box(box, 0, paintedColor(css)));
      });
      const middle = nextRow();
      write(items[0].label, left, middle, (right - left) / 2);
      write(items[items.length - 1].label, right, middle, (right - left) / 2, FONT, 'right');
    } else {
      for (const item of items) {
        const [height, paint] = swatch(scene, entry, item);
        const middle = nextRow(height);
        drawing.shapes.push((painter) => paint(painter, left + 14, middle));
        write(item.label, left + 36, middle, right - left - (item.count === undefined ? 36 : 76));
        if (item.count !== undefined) write(item.count.toLocaleString('en'), right, middle, 60, FONT, 'right');
      }
      if (rest) write(rest.label, left + 36, nextRow(), right - left - 36);
    }
    drawing.height += MARGIN * 0.75;
  }
  return drawing;
}
