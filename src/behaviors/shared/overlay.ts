// What behaviors show over the picture: parts, hints and outlines.
import * as z from 'zod/mini';
import type { Point } from '../../model/types.js';
import type { Box } from '../../render/viewport.js';
import type { Viewer } from '../viewer.js';
import { optionalNumber } from './options.js';

export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

/** Puts an element over the picture as a CSS part, with the theme's colours to fall back on. */
export function showPart<Part extends Element>(viewer: Viewer, name: string, part: Part): Part {
  const { dark, background, text, accent } = viewer.theme;
  const ground = background.endsWith('ff') ? background : dark ? '#12151c' : '#fff';
  const colors = { base: `color-mix(in srgb,${ground},#fff ${dark ? 7 : 60}%)`, ink: text, mark: accent };
  for (const [key, color] of Object.entries(colors)) viewer.overlay.style.setProperty(`--${key}`, color);
  part.setAttribute('part', name);
  return viewer.overlay.appendChild(part);
}

/** A line of advice that fades by itself, in place of any other. */
export function showHint(viewer: Viewer, text: string): void {
  hideHint(viewer);
  const hint = showPart(viewer, 'hint', element('div', text));
  hint.animate({ opacity: [1, 1, 0], offset: [0, 0.8, 1] }, 1600).onfinish = () => hint.remove();
}

export function hideHint(viewer: Viewer): void {
  viewer.overlay.querySelector('[part=hint]')?.remove();
}

export const sketchStyle = () =>
  z.optional(
    z.strictObject({
      fill: z.optional(z.string()),
      fillOpacity: optionalNumber(),
      stroke: z.optional(z.string()),
      strokeOpacity: optionalNumber(),
      lineWidth: optionalNumber(),
      lineDash: z.optional(z.array(z.number())),
    }),
  );

/** How a sketch is painted. What is left out follows the theme's accent. */
export interface SketchStyle {
  fill?: string;
  fillOpacity?: number;
  stroke?: string;
  strokeOpacity?: number;
  lineWidth?: number;
  lineDash?: number[];
}

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

/** An outline over the picture: a brush, a lasso, a delegate or an edge in the making. */
export class Sketch {
  readonly #svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  readonly #path = this.#svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));

  constructor(viewer: Viewer, { lineWidth, lineDash, ...paint }: SketchStyle = {}) {
    Object.assign(this.#path.style, paint, { strokeWidth: lineWidth ?? '', strokeDasharray: lineDash?.join() ?? '' });
    showPart(viewer, 'sketch', this.#svg).ariaHidden = 'true';
  }

  /** Replaces the outline with one through these screen points. Three or more are closed. */
  draw(points: readonly Point[]): void {
    this.#path.setAttribute('d', `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${points.length > 2 ? 'Z' : ''}`);
  }

  /** Takes it off the picture for good. */
  remove(): void {
    this.#svg.remove();
  }
}
