import { html, nothing, type TemplateResult } from 'lit';
import type { ItemKind } from '../model/types.js';
import type { LegendEntry, LegendItem } from '../styles/types.js';
import { nextTask, pauseIfLarge } from '../support/pause.js';
import { clipped } from './clipped.js';
import { Component } from './component.js';
import { CHEVRON, icon } from './icon.js';

/** In a smaller element, the legend starts folded. */
const ROOMY = { width: 560, height: 380 };
/** In CSS pixels: the card's distance from the corner, and a gap between it and the graph. */
const MARGIN = 26;

/** How many more a click on the rest lists. A field may have a category for every node. */
const MORE_CATEGORIES = 50;

const keyOf = ({ layer, target, property }: LegendEntry): string => `${layer} ${target} ${property}`;

/** Shows one entry's elements alone. */
export interface LegendFilter {
  selector: string | undefined;
  toggle(kind: ItemKind, selector: string, label: string): void;
}

/** Outlines on a grid of 16, for the shapes that a disc would misrepresent. */
const OUTLINES: [RegExp, string][] = [
  [/square|box|rect/, 'M2 2h12v12H2z'],
  [/cylinder/, 'M3 3q5-4 10 0v10q-5 4-10 0z'],
  [/cone/, 'M8 0l6 13q-6 5-12 0z'],
  [/triangle/, 'M8 1l8 13H0z'],
  [/tetra/, 'M8 15l8-13H0z'],
  [/diamond|octa/, 'M8 0l8 8-8 8-8-8z'],
  [/hexagon|icosa/, 'M4 1h8l4 7-4 7H4L0 8z'],
  [/dodeca/, 'M8 0l8 6-3 9H3L0 6z'],
  [/star/, 'M8 0l2 6h6l-5 4 2 6-5-4-5 4 2-6-5-4h6z'],
  [/torus/, 'M8 1a7 7 0 1 0 .01 0zM8 5a3 3 0 1 1-.01 0z'],
];
const DISC = 'M8 1a7 7 0 1 0 .01 0z';
const LINES: Record<string, string> = {
  dash: 'M0 8h6m4 0h6',
  dot: 'M1 8h2m4 0h2m4 0h2',
  'dash-dot': 'M0 8h9m4 0h2',
  zigzag: 'M0 10l4-4 4 4 4-4 4 4',
  sinewave: 'M0 8q4-6 8 0t8 0',
  star: 'M1 5l5 6m0-6l-5 6m9-6l5 6m0-6l-5 6',
  diamond: 'M1 8l2-2 2 2-2 2zm10 0l2-2 2 2-2 2z',
};

function swatch({ target, property, items }: LegendEntry, { color, size, shape = '', opacity }: LegendItem): unknown {
  const isLine = target === 'edge';
  const largest = Math.max(...items.map((item) => item.size ?? 0));
  const side = isLine ? 16 : property === 'size' && size ? Math.max(4, (20 * size) / largest) : 11;
  const path = isLine ? (LINES[shape] ?? 'M0 8h16') : (OUTLINES.find(([name]) => name.test(shape))?.[1] ?? DISC);
  return html`<svg viewBox="0 0 16 16" width=${side} height=${side} opacity=${opacity ?? 1} aria-hidden="true">
    <path
      d=${path}
      fill=${isLine ? 'none' : (color ?? 'currentColor')}
      stroke=${isLine ? (color ?? 'currentColor') : 'none'}
      stroke-width=${Math.min(10, size ?? 2)}
    />
  </svg>`;
}

/** What colours, sizes and shapes stand for. */
export class Legend extends Component {
  static override properties = { filter: { attribute: false } };

  declare filter: LegendFilter | undefined;
  #wasRoomy = true;
  /** How many categories to list, for the entries whose rest the user has opened. */
  readonly #listed = new Map<string, number>();

  protected override connected(): void {
    this.followData();
    this.on('style-change');
    this.on('graph-change', ({ replaced }) => replaced && this.#listed.clear());
    this.onResize(this.viewer, () => (this.#isRoomy === this.#wasRoomy ? this.#claimCorner() : this.requestUpdate()));
  }

  /** Fitting the scales, and then restyling for the camera's sake, are two long passes over a large graph. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const pause = pauseIfLarge(this.graph);
    if (!pause) return super.scheduleUpdate();
    return pause
      .then(() => this.graph.styleManager.legend())
      .then(nextTask)
      .then(() => super.scheduleUpdate());
  }

  protected override updated(): void {
    this.#claimCorner();
  }

  get #isRoomy(): boolean {
    return this.viewer.clientWidth >= ROOMY.width && this.viewer.clientHeight >= ROOMY.height;
  }

  #claimCorner(): void {
    const card = this.querySelector('details');
    const [cornerWidth, cornerHeight] = [card?.offsetWidth, card?.offsetHeight].map((side) =>
      side ? side + MARGIN : 0,
    );
    this.viewer.camera.setInset({ cornerWidth, cornerHeight });
  }

  protected override render(): unknown {
    const { styleManager } = this.graph;
    const asOpened = (entry: LegendEntry, index: number): LegendEntry => {
      const mostCategories = this.#listed.get(keyOf(entry));
      return mostCategories ? styleManager.legend({ mostCategories })[index] : entry;
    };
    const entries = styleManager
      .legend()
      .map(asOpened)
      .filter(({ items }) => items.length > 0);
    if (entries.length === 0) return nothing;
    return html`<details
      class="card legend"
      part="legend"
      ?open=${(this.#wasRoomy = this.#isRoomy)}
      @toggle=${() => this.#claimCorner()}
    >
      <summary title=${this.t('legend')}><span>${this.t('legend')}</span>${icon(CHEVRON)}</summary>
      <div role="group" aria-label=${this.t('legend')} tabindex="0">
        ${entries.map((entry, index) => this.#renderEntry(entry, entries[index - 1]))}
      </div>
    </details>`;
  }

  #renderEntry(entry: LegendEntry, former: LegendEntry | undefined): TemplateResult {
    const { title, kind, items, gradient, rest } = entry;
    const stops = items.length > 3 ? [items[0], items[items.length >> 1], items[items.length - 1]] : items;
    const body =
      gradient && items.length > 1
        ? html`<div class="ramp" .style=${`background:linear-gradient(90deg,${gradient.join()})`}></div>
            <div class="stops"><span>${items[0].label}</span><span>${items[items.length - 1].label}</span></div>`
        : kind === 'continuous'
          ? html`<div class="stops">
              ${stops.map((item) => html`<span>${swatch(entry, item)}${item.label}</span>`)}
            </div>`
          : items.map((item) => this.#renderItem(entry, item));
    return html`<div class="entry">
      ${kind === 'constant' || title === former?.title ? nothing : html`<b>${title}</b>`}${body}${rest ? this.#renderRest(entry, rest) : nothing}
    </div>`;
  }

  #renderRest(entry: LegendEntry, { categories, count }: NonNullable<LegendEntry['rest']>): TemplateResult {
    const open = ({ currentTarget }: Event): void => {
      // The button goes once all are listed, and the focus must not go with it.
      (currentTarget as Element).closest<HTMLElement>('[role=group]')?.focus({ preventScroll: true });
      this.#listed.set(keyOf(entry), entry.items.length + MORE_CATEGORIES);
      this.requestUpdate();
    };
    return html`<button class="item rest" @click=${open}>
      <i>${icon(CHEVRON)}</i><span>${this.t('moreCategories', { count: categories })}</span
      ><small>${count.toLocaleString()}</small>
    </button>`;
  }

  #renderItem(entry: LegendEntry, item: LegendItem): TemplateResult {
    const { filter } = this;
    const { label, count, selector } = item;
    const content = html`<i>${swatch(entry, item)}</i>${clipped(label)}<small>${count?.toLocaleString()}</small>`;
    if (!filter || !selector) return html`<div class="item" title=${label}>${content}</div>`;
    const isolate = (): void => filter.toggle(entry.target, selector, `${entry.title}: ${label}`);
    return html`<button class="item" title=${label} aria-pressed=${filter.selector === selector} @click=${isolate}>
      ${content}
    </button>`;
  }
}
