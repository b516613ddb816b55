// Draws placed labels, through a pen for a canvas or for SVG.
import type { Label, Outline, Rgba } from '../../styles/looks.js';
import { directionOf, type TextDirection } from '../../support/text.js';
import { fade, toCss } from '../color.js';
import { boxAround, type Box } from '../viewport.js';
import type { Inscription } from './inscriptions.js';
import type { Spot } from './spots.js';
import { layOutText, LINE_HEIGHT } from '../../styles/boxes/text-block.js';

export interface TextStyle {
  font: string;
  color: Rgba;
  halo?: Outline;
  align?: 'left' | 'center' | 'right';
  /** It decides on which side punctuation falls. By default it is that of the line's first letter, never the page's. */
  direction?: TextDirection;
}

/** Draws labels and the legend, to a 2D canvas or to SVG. Text is set in whole lines, so every script shapes right. */
export interface Pen {
  /** Runs `draw` with the origin at a point, turned and scaled. */
  at(x: number, y: number, angle: number, scale: number, draw: () => void): void;
  box(box: Box, radius: number, fill: Rgba): void;
  line(points: readonly number[], outline: Outline): void;
  /** `y` is the baseline. */
  text(text: string, x: number, y: number, style: TextStyle): void;
}

/** From the middle of a line of text down to its baseline, in font sizes. */
export const BASELINE = 0.35;

/** A label about the origin. `snap` puts a baseline on a pixel. */
function drawLabel(pen: Pen, label: Label, layerOpacity: number, snap: (y: number) => number): void {
  const { font, fontSize, background, align } = label;
  const { lines, width, height, direction } = layOutText(label);
  const opacity = layerOpacity * label.opacity;
  const color = fade(label.color, opacity);
  const halo = label.halo && { color: fade(label.halo.color, opacity), width: label.halo.width };
  if (background) {
    const box = boxAround(0, 0, width / 2 + background.padding, height / 2 + background.padding);
    pen.box(box, background.radius, fade(background.color, opacity));
  }
  const x = align === 'center' ? 0 : align === 'left' ? -width / 2 : width / 2;
  lines.forEach((line, row) => {
    const baseline = ((row + 0.5) * LINE_HEIGHT + BASELINE) * fontSize - height / 2;
    pen.text(line, x, snap(baseline), { font, color, halo, direction, align });
  });
}

export function drawLabels(
  pen: Pen,
  spots: readonly (Spot | Inscription)[],
  layerOpacity: number,
  pixelRatio: number,
): void {
  const snap = (value: number, scale = 1): number => Math.round(value * scale * pixelRatio) / pixelRatio / scale;
  for (const spot of spots) {
    const { x, y, scale } = spot;
    const snapScaled = (value: number): number => snap(value, scale);
    if ('label' in spot) {
      pen.at(x, snap(y), spot.angle, scale, () => drawLabel(pen, spot.label, layerOpacity, snapScaled));
      continue;
    }
    const { line, rules, texts } = spot;
    const opacity = layerOpacity * spot.opacity;
    if (line && rules.length > 0) {
      pen.at(x, y, 0, scale, () =>
        rules.forEach((rule) => pen.line(rule, { ...line, color: fade(line.color, opacity) })),
      );
    }
    for (const text of texts) {
      pen.at(x + text.x * scale, snap(y + text.y * scale), 0, scale, () =>
        drawLabel(pen, text.label, opacity, snapScaled),
      );
    }
  }
}

export class CanvasPen implements Pen {
  readonly #context: CanvasRenderingContext2D;
  #font = '';

  constructor(context: CanvasRenderingContext2D, pixelRatio: number) {
    this.#context = context;
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.lineJoin = 'round';
  }

  at(x: number, y: number, angle: number, scale: number, draw: () => void): void {
    const context = this.#context;
    const outer = context.getTransform();
    const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
    context.transform(cos, sin, -sin, cos, x, y);
    draw();
    context.setTransform(outer);
  }

  box({ left, top, right, bottom }: Box, radius: number, fill: Rgba): void {
    const context = this.#context;
    context.fillStyle = toCss(fill);
    context.beginPath();
    context.roundRect(left, top, right - left, bottom - top, radius);
    context.fill();
  }

  line(points: readonly number[], { color, width }: Outline): void {
    const context = this.#context;
    context.strokeStyle = toCss(color);
    context.lineWidth = width;
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    context.stroke();
  }

  text(text: string, x: number, y: number, { font, color, halo, align = 'center', direction }: TextStyle): void {
    const context = this.#context;
    if (font !== this.#font) context.font = this.#font = font;
    context.textAlign = align;
    context.direction = direction ?? directionOf(text);
    if (halo && halo.width > 0) {
      context.strokeStyle = toCss(halo.color);
      context.lineWidth = 2 * halo.width;
      context.strokeText(text, x, y);
    }
    context.fillStyle = toCss(color);
    context.fillText(text, x, y);
  }
}
