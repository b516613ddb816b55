// Searching for nodes.
import { html, nothing, type TemplateResult } from 'lit';
import { clipped } from '../clipped.js';
import { icon } from '../icon.js';
import { addHit, DatabaseSearch } from './database-search.js';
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
  readonly #database = new DatabaseSearch(() => this.requestUpdate());

  /** Those in the graph come first. */
  get #hits(): string[] {
    return this.#found ? [...new Set([...this.#found.ids, ...this.#database.labels.keys()])] : [];
  }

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
    const hits = this.#hits;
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
        <small role="status">${found && this.#status(found.count + hits.length - found.ids.length)}</small>
      </div>
    </div>`;
  }

  protected override updated(): void {
    this.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  #status(count: number): string {
    const { pending, failure, hasMore } = this.#database;
    if (pending) return this.t('searchingDatabase');
    return failure ?? this.t(hasMore ? 'firstMatches' : count ? 'matches' : 'noMatches', { count });
  }

  #renderHit(id: string, index: number): TemplateResult | typeof nothing {
    const node = this.graph.getNode(id);
    const name = node ? nameOf(this.graph, 'node', id) : this.#database.labels.get(id);
    if (name === undefined) return nothing;
    const missing = fold(this.#query)
      .split(/\s+/)
      .find((word) => !fold(name).includes(word));
    const reason =
      missing &&
      [['id', id], ...Object.entries(node?.data ?? {})].find(([, value]) => fold(textOf(value)).includes(missing));
    return html`<li
      id="hit-${index}"
      class="link"
      role="option"
      aria-selected=${index === this.#active}
      @click=${(event: MouseEvent) => this.#choose(id, event)}
    >
      ${dot(node ? this.graph.styleManager.getNodeStyle(id).color : 'transparent')}${clipped(name)}
      <small>${reason ? `${reason[0]}: ${show(reason[1])}` : node ? '' : this.t('inDatabase')}</small>
    </li>`;
  }

  #search(active = 0): void {
    if (!this.#query.trim()) return this.#close();
    this.#database.search(this.graph, this.#query.trim());
    const searching = (this.#index ??= buildIndex(this.explorer.fields)).then((index) => {
      if (this.#searching !== searching) return;
      this.#found = search(index, this.#query, MOST_HITS);
      this.#active = active < this.#hits.length ? active : 0;
      this.requestUpdate();
    });
    this.#searching = searching;
  }

  #close(): void {
    this.#found = this.#searching = undefined;
    this.#database.stop();
    this.requestUpdate();
  }

  async #choose(id: string | undefined, { shiftKey }: { shiftKey: boolean }): Promise<void> {
    if (id === undefined) return;
    this.#close();
    if (!this.graph.hasNode(id)) await addHit(this.graph, id);
    if (!this.graph.hasNode(id)) return;
    if (shiftKey) this.explorer.select('node', [...this.explorer.selection.nodes, id]);
    else this.explorer.flyTo(id);
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.#hits.length;
    if (event.isComposing) return;
    if (event.key === 'Enter') {
      if (!this.#searching) this.#search();
      // Enter may come before the first search of a large graph has ended.
      void this.#searching
        ?.then(() => (this.#hits.length > 0 ? undefined : this.#database.pending))
        .then(() => this.#choose(this.#hits[this.#active], event));
    } else if (event.key === 'Escape' && this.#found) this.#close();
    else if (step && count) this.#active = (this.#active + step + count) % count;
    else if (step) this.#search();
    else return;
    event.preventDefault();
    this.requestUpdate();
  }
}
