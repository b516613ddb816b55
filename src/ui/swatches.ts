// The legend's samples of a colour, a shape, a line or a size. Sizes are those on screen.
import { html, type TemplateResult } from 'lit';
import { silhouetteOf } from '../styles/shapes/shape.js';
import type { LegendEntry, LegendItem } from '../styles/legend-types.js';
import { Component } from './component.js';
import type { Viewer } from './viewer.js';

const DISC = 'M8 0a8 8 0 0 0 0 16A8 8 0 0 0 8 0z';
const BOX = 'M1 2h14v12H1z';
const LINES: Record<string, string> = {
  dash: 'M0 8h6m4 0h6',
  dot: 'M1 8h2m4 0h2m4 0h2',
  'dash-dot': 'M0 8h9m4 0h2',
  zigzag: 'M0 10l4-4 4 4 4-4 4 4',
  sinewave: 'M0 8q4-6 8 0t8 0',
  star: 'M1 5l5 6m0-6l-5 6m9-6l5 6m0-6l-5 6',
  diamond: 'M1 8l2-2 2 2-2 2zm10 0l2-2 2 2-2 2z',
};

/** In CSS pixels: the side of a swatch that does not stand for a size, and the legend's width within its padding. */
const [PLAIN_SIDE, ROW_WIDTH] = [10, 144];
/** A number under a circle takes about this much of the row. */
const LABEL_WIDTH = 44;
/** The row grows in steps, so that the legend does not quiver while the camera zooms. */
const HEIGHT_STEP = 8;

/** Whether its swatches change with the camera. */
export const showsSizes = ({ target, property }: LegendEntry): boolean =>
  property === (target === 'node' ? 'size' : 'line.width');

function sideOf(viewer: Viewer, entry: LegendEntry, { size }: LegendItem): number {
  if (entry.target === 'edge') return 16;
  return showsSizes(entry) && size !== undefined ? 2 * viewer.getNodeRadius(size) : PLAIN_SIDE;
}

/** On a grid of 16. */
function outlineOf(shape: string): string {
  const polygons = silhouetteOf(shape)?.polygons.map((corners) => corners.map((value) => (8 + 6.6 * value).toFixed(1)));
  return (
    polygons?.map((corners) => `M${corners.join(' ')}z`).join('') ?? (/^(circle|sphere|)$/.test(shape) ? DISC : BOX)
  );
}

export function swatch(viewer: Viewer, entry: LegendEntry, item: LegendItem): TemplateResult {
  const { color = 'currentColor', size = 2, shape = '', opacity = 1 } = item;
  const isLine = entry.target === 'edge';
  const side = sideOf(viewer, entry, item);
  const path = isLine ? (LINES[shape] ?? 'M0 8h16') : outlineOf(shape);
  return html`<svg viewBox="0 0 16 16" width=${side} height=${side} opacity=${opacity} aria-hidden="true">
    <path
      d=${path}
      fill-rule="evenodd"
      fill=${isLine ? 'none' : color}
      stroke=${isLine ? color : 'none'}
      stroke-width=${isLine && showsSizes(entry) ? viewer.getLineWidth(size) : Math.min(size, PLAIN_SIDE)}
    />
  </svg>`;
}

/** The ends and the middle of a continuous scale in a row or, where circles have outgrown it, the largest that fit. */
export function stops(viewer: Viewer, entry: LegendEntry): TemplateResult {
  const { items } = entry;
  const side = (item: LegendItem): number => sideOf(viewer, entry, item);
  const bySide = items.toSorted((a, b) => side(b) - side(a));
  const fitting = items.filter((item) => side(item) <= ROW_WIDTH || item === bySide.at(-1));
  const [first, middle, last] = [0, fitting.length >> 1, -1].map((index) => fitting.at(index) as LegendItem);
  const largest = side(first) > side(last) ? first : last;
  const widthOf = (row: LegendItem[]): number => row.reduce((sum, item) => sum + Math.max(LABEL_WIDTH, side(item)), 0);
  const rows = [[first, middle, last], [first, last]].map((row) => [...new Set(row)]); // prettier-ignore
  const row = rows.find((each) => widthOf(each) <= ROW_WIDTH) ?? [largest];
  const height = HEIGHT_STEP * Math.ceil(Math.min(ROW_WIDTH, side(largest)) / HEIGHT_STEP);
  return html`<div class="stops">
    ${row.map((item) => html`<span><i .style=${`height:${height}px`}>${swatch(viewer, entry, item)}</i>${item.label}</span>`)}
  </div>`;
}

/** Draws a part of the legend again as the camera zooms, which must not cost the passes that the legend's data takes. */
export class ToScale extends Component {
  static override properties = { draw: { attribute: false } };

  declare draw: () => unknown;
  #zoom: number | undefined;

  protected override connected(): void {
    // Nodes are sized by how crowded they are, too.
    this.followData(({ positions, view }) => positions || view);
    this.onResize(this.viewer, () => this.requestUpdate());
    this.on('camera-change', ({ zoom }) => {
      if (zoom !== this.#zoom) this.requestUpdate();
      this.#zoom = zoom;
    });
  }

  protected override render(): unknown {
    return this.draw();
  }

  protected override updated(changed: Map<string, unknown>): void {
    this.dispatchEvent(new CustomEvent('rescale', { detail: { isNew: changed.has('draw') } }));
  }
}
