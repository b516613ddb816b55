// Draws placed labels, through a pen for a canvas or for SVG.
import type { Outline, Rgba } from '../../styles/looks.js';
import { directionOf, type TextDirection } from '../../support/text.js';
import { fade, toCss } from '../color.js';
import { boxAround, type Box } from '../viewport.js';
import type { Spot } from './spots.js';
import { LINE_HEIGHT } from './text-block.js';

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
  /** `y` is the baseline. */
  text(text: string, x: number, y: number, style: TextStyle): void;
}

/** From the middle of a line of text down to its baseline, in font sizes. */
export const BASELINE = 0.35;

export function drawLabels(pen: Pen, spots: readonly Spot[], layerOpacity: number, pixelRatio: number): void {
  const snap = (value: number): number => Math.round(value * pixelRatio) / pixelRatio;
  for (const { label, block, x, y, angle, scale } of spots) {
    const { font, fontSize, background } = label;
    const opacity = layerOpacity * label.opacity;
    const color = fade(label.color, opacity);
    const halo = label.halo && { color: fade(label.halo.color, opacity), width: label.halo.width };
    pen.at(x, snap(y), angle, scale, () => {
      if (background) {
        const box = boxAround(0, 0, block.width / 2 + background.padding, block.height / 2 + background.padding);
        pen.box(box, background.radius, fade(background.color, opacity));
      }
      block.lines.forEach((line, row) => {
        const baseline = ((row + 0.5) * LINE_HEIGHT + BASELINE) * fontSize - block.height / 2;
        pen.text(line, 0, snap(baseline), { font, color, halo, direction: block.direction });
      });
    });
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
