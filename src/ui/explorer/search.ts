import { html, nothing, type TemplateResult } from 'lit';
import { clipped } from '../clipped.js';
import { icon } from '../icon.js';
import { nameOf } from './fields.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import { buildIndex, search, textOf, type SearchIndex } from './search-index.js';
import { fold, show } from './text.js';
import { dot, valueOf } from './widgets.js';

/** Three lists full: past that, typing on is quicker than scrolling. */
const MOST_HITS = 30;

/** The search box, and its list of hits. */
export class Search extends Panel {
  #index: Promise<SearchIndex> | undefined;
  #query = '';
  /** Undefined while the list is closed. */
  #found: ReturnType<typeof search> | undefined;
  #searching: Promise<void> | undefined;
  #active = 0;

  protected override connected(): void {
    this.on('graph-change', ({ structure, data }) => (structure || data) && (this.#index = undefined));
    this.followData();
  }

  protected override refresh(): void {
    if (this.#found) this.#search(this.#active);
    this.requestUpdate();
  }

  protected override render(): unknown {
    const found = this.#found;
    const hits = found?.ids ?? [];
    const typed = (event: Event): void => {
      this.#query = valueOf(event);
      this.#search();
    };
    return html`<div class="card search" part="search">
      ${icon(ICONS.search)}
      <input
        type="search"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        placeholder=${this.t('search')}
        aria-label=${this.t('search')}
        aria-autocomplete="list"
        aria-controls="hits"
        aria-expanded=${hits.length > 0}
        aria-activedescendant=${hits.length > 0 ? `hit-${this.#active}` : nothing}
        @input=${typed}
        @click=${typed}
        @blur=${() => this.#close()}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      />
      <div class=${found ? 'card hits' : ''} @mousedown=${(event: Event) => event.preventDefault()}>
        <ul id="hits" role="listbox" tabindex="-1" aria-label=${this.t('search')} ?hidden=${hits.length === 0}>
          ${hits.map((id, index) => this.#renderHit(id, index))}
        </ul>
        <small role="status">${found && this.t(found.count ? 'matches' : 'noMatches', { count: found.count })}</small>
      </div>
    </div>`;
  }

  protected override updated(): void {
    this.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  #renderHit(id: string, index: number): TemplateResult | typeof nothing {
    const node = this.graph.getNode(id);
    if (!node) return nothing;
    const name = nameOf(this.graph, 'node', id);
    const missing = fold(this.#query)
      .split(/\s+/)
      .find((word) => !fold(name).includes(word));
    const reason =
      missing && [['id', id], ...Object.entries(node.data)].find(([, value]) => fold(textOf(value)).includes(missing));
    return html`<li
      id="hit-${index}"
      class="link"
      role="option"
      aria-selected=${index === this.#active}
      @click=${(event: MouseEvent) => this.#choose(id, event)}
    >
      ${dot(this.graph.styleManager.getNodeStyle(id).color)}${clipped(name)}
      <small>${reason ? `${reason[0]}: ${show(reason[1])}` : ''}</small>
    </li>`;
  }

  #search(active = 0): void {
    if (!this.#query.trim()) return this.#close();
    const searching = (this.#index ??= buildIndex(this.explorer.fields)).then((index) => {
      if (this.#searching !== searching) return;
      this.#found = search(index, this.#query, MOST_HITS);
      this.#active = active < this.#found.ids.length ? active : 0;
      this.requestUpdate();
    });
    this.#searching = searching;
  }

  #close(): void {
    this.#found = this.#searching = undefined;
    this.requestUpdate();
  }

  #choose(id: string | undefined, { shiftKey }: { shiftKey: boolean }): void {
    if (id === undefined || !this.graph.hasNode(id)) return;
    this.#close();
    if (shiftKey) this.explorer.select('node', [...this.explorer.selection.nodes, id]);
    else this.explorer.flyTo(id);
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.#found?.ids.length;
    if (event.isComposing) return;
    if (event.key === 'Enter') {
      if (!this.#searching) this.#search();
      // Enter may come before the first search of a large graph has ended.
      void this.#searching?.then(() => this.#choose(this.#found?.ids[this.#active], event));
    } else if (event.key === 'Escape' && this.#found) this.#close();
    else if (step && count) this.#active = (this.#active + step + count) % count;
    else if (step) this.#search();
    else return;
    event.preventDefault();
    this.requestUpdate();
  }
}
