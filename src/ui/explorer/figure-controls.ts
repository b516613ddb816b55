// The controls for what lies around the graph in a figure, and for turning the drawing.
import { html, nothing, type TemplateResult } from 'lit';
import { loadUnderlay } from '../../render/figure/underlay-source.js';
import { pauseIfLarge } from '../../support/pause.js';
import type { Viewer } from '../viewer.js';
import type { ExplorerContext } from './context.js';
import { fitAfterChange } from './framing.js';
import { button, note, picked, row, valueOf } from './widgets.js';

const SIDES = ['west', 'south', 'east', 'north'] as const;

/** Turns the nodes clockwise about their mean position, which is the one point that stays through any turn. */
export async function rotate(viewer: Viewer, degrees: number): Promise<void> {
  const { graph } = viewer;
  const handle = graph.handle();
  const [xs, ys] = ['x', 'y'].map((axis) => graph.getValues('node', axis) as number[]);
  const [middleX, middleY] = [xs, ys].map((values) => {
    const placed = values.filter(Number.isFinite);
    return placed.reduce((sum, value) => sum + value, 0) / placed.length;
  });
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const ids = graph.getIds('node');
  await pauseIfLarge(graph);
  ids.forEach((id, node) => {
    const [x, y] = [xs[node] - middleX, ys[node] - middleY];
    if (Number.isFinite(x + y)) handle.moveNode(id, middleX + x * cos - y * sin, middleY + x * sin + y * cos);
  });
  await fitAfterChange(viewer);
}

export function renderTexts(explorer: ExplorerContext): TemplateResult {
  const { viewer } = explorer;
  return html`${row(explorer.t('title'), html`<input .value=${viewer.figureTitle ?? ''} @input=${(event: Event) => (viewer.figureTitle = valueOf(event))} />`)}
  ${row(explorer.t('caption'), html`<textarea rows="3" .value=${viewer.figureCaption ?? ''} @input=${(event: Event) => (viewer.figureCaption = valueOf(event))}></textarea>`)}`;
}

/** An image's edges. The underlay waits until all four are given, and until then covers the whole world. */
function renderBounds(explorer: ExplorerContext): TemplateResult {
  const { viewer } = explorer;
  const bounds = viewer.underlayBounds?.trim().split(/[\s,]+/) ?? [];
  const changed = ({ currentTarget }: Event): void => {
    const values = Array.from((currentTarget as Element).querySelectorAll('input'), ({ value }) => value);
    if (values.every(Boolean) || !values.some(Boolean)) viewer.underlayBounds = values.join(' ').trim();
  };
  return html`${note(explorer.t('boundsHint'))}
    <div class="pair" @change=${changed}>
      ${SIDES.map((side, index) => html`<input type="number" step="any" aria-label=${explorer.t(side)} placeholder=${explorer.t(side)} value=${bounds[index] ?? ''} />`)}
    </div>`;
}

export function renderUnderlay(explorer: ExplorerContext): TemplateResult {
  const { viewer } = explorer;
  // The attribute gets the file's content, so that a copy of the tag shows it too.
  const open = ([file]: FileList): unknown =>
    explorer.attempt(async () => {
      const source = await loadUnderlay(new Blob([file], file), new AbortController().signal);
      viewer.underlayBounds = undefined;
      viewer.underlay = 'image' in source ? source.image.src : source.shapes;
    });
  const remove = (): void => {
    viewer.underlay = undefined;
    explorer.focusPanel();
  };
  const isImage = typeof viewer.underlay === 'string' && viewer.underlay.startsWith('data:image/');
  return html`<label class="dropzone slot">
      <b>${explorer.t('underlay')}</b><small>${explorer.t('underlayHint')}</small>
      <input type="file" accept=".geojson,.json,image/*" @change=${picked(open)} />
    </label>
    ${isImage ? renderBounds(explorer) : nothing}${viewer.underlay ? button(explorer.t('removeUnderlay'), remove) : nothing}`;
}
