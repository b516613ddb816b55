// The legend on the screen.
import { html, nothing, type TemplateResult } from 'lit';
import type { ItemKind } from '../model/types.js';
import type { LegendEntry, LegendItem } from '../styles/legend-types.js';
import { nextTask, pauseIfLarge } from '../support/pause.js';
import { clipped } from './clipped.js';
import { Component } from './component.js';
import { CHEVRON, icon } from './icon.js';
import { showsSizes, stops, swatch } from './swatches.js';

/** In a smaller element, the legend starts folded. */
const ROOMY = { width: 560, height: 380 };
/** In a lower element, fewer categories are listed at first, so that an entry below them stays in sight. */
const LOW = { height: 520, mostCategories: 5 };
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

/** What colours, sizes and shapes stand for. */
export class Legend extends Component {
  static override properties = { filter: { attribute: false } };

  declare filter: LegendFilter | undefined;
  #wasRoomy = true;
  #wasLow = false;
  /** How many categories to list, for the entries whose rest the user has opened. */
  readonly #listed = new Map<string, number>();

  protected override connected(): void {
    this.followData();
    this.on('style-change');
    this.on('graph-change', ({ replaced }) => replaced && this.#listed.clear());
    this.onResize(this.viewer, () =>
      this.#isRoomy === this.#wasRoomy && this.#isLow === this.#wasLow ? this.#claimCorner() : this.requestUpdate(),
    );
  }

  /** Fitting the scales, restyling for the camera's sake, and framing anew are three long passes over a large graph. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const pause = pauseIfLarge(this.graph);
    if (!pause) return super.scheduleUpdate();
    return pause
      .then(() => this.graph.styleManager.legend())
      .then(nextTask)
      .then(() => this.viewer.camera.zoom)
      .then(nextTask)
      .then(() => super.scheduleUpdate());
  }

  protected override updated(): void {
    this.#claimCorner();
  }

  get #isRoomy(): boolean {
    return this.viewer.clientWidth >= ROOMY.width && this.viewer.clientHeight >= ROOMY.height;
  }

  get #isLow(): boolean {
    return this.viewer.clientHeight < LOW.height;
  }

  #claimCorner(reframe = true): void {
    const card = this.querySelector('details');
    const [cornerWidth, cornerHeight] = [card?.offsetWidth, card?.offsetHeight].map((side) =>
      side ? side + MARGIN : 0,
    );
    this.viewer.camera.setInset({ cornerWidth, cornerHeight }, { reframe });
  }

  protected override render(): unknown {
    const { styleManager } = this.graph;
    this.#wasLow = this.#isLow;
    const asOpened = (entry: LegendEntry, index: number): LegendEntry => {
      const isLong = this.#wasLow && entry.items.length > LOW.mostCategories + 1;
      const mostCategories = this.#listed.get(keyOf(entry)) ?? (isLong ? LOW.mostCategories : undefined);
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
    const draw = (): unknown =>
      gradient && items.length > 1
        ? html`<div class="ramp" .style=${`background:linear-gradient(90deg,${gradient.join()})`}></div>
            <div class="stops"><span>${items[0].label}</span><span>${items[items.length - 1].label}</span></div>`
        : kind === 'continuous'
          ? stops(this.viewer, entry)
          : items.map((item) => this.#renderItem(entry, item));
    // Framing the graph for a size that came from framing it could go round for ever.
    const rescaled = ({ detail }: CustomEvent<{ isNew: boolean }>): void => this.#claimCorner(detail.isNew);
    const body = showsSizes(entry)
      ? html`<graph-viewer-to-scale class="to-scale" .draw=${draw} @rescale=${rescaled}></graph-viewer-to-scale>`
      : draw();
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
    const content = html`<i>${swatch(this.viewer, entry, item)}</i>${clipped(label)}<small
        >${count?.toLocaleString()}</small
      >`;
    if (!filter || !selector) return html`<div class="item" title=${label}>${content}</div>`;
    const isolate = (): void => filter.toggle(entry.target, selector, `${entry.title}: ${label}`);
    return html`<button class="item" title=${label} aria-pressed=${filter.selector === selector} @click=${isolate}>
      ${content}
    </button>`;
  }
}
