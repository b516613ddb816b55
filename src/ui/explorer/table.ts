// The table of nodes or edges.
import { html, nothing, type TemplateResult } from 'lit';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { ItemKind } from '../../model/types.js';
import { clipped } from '../clipped.js';
import { CLOSE, icon } from '../icon.js';
import { isEditable, setValue, textToEdit } from './data-edits.js';
import { nameOf, ownField, readField, type Field } from './fields.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import { addNode } from './selection-actions.js';
import { sortedOrder } from './sort.js';
import { show, showExactly } from './text.js';
import { button, kindSwitch, tool, valueOf } from './widgets.js';

/** In CSS pixels, as the style sheet has it. */
const ROW_HEIGHT = 28;
/** Browsers cap an element's height. Past this, a pixel of scrolling passes more than a pixel of rows. */
const TALLEST = 8e6;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));
const isEnd = ({ path }: Field): boolean => path === 'source' || path === 'target';

/** The visible nodes or edges. Only the rows in view exist; they stay put while the scroller moves behind them. */
export class Table extends Panel {
  #kind: ItemKind = 'node';
  #sort: { path: string; descending: boolean } | undefined;
  #columns: Field[] = [];
  #ids: string[] = [];
  #selected = new Set<string>();
  #reading = 0;
  #first = 0;
  #fitting = 8;
  /** The keyboard's place. Row -1 is the header. */
  #cursor = { row: 0, column: 0 };

  /** The cell that is being edited. */
  #editing: { id: string; path: string } | undefined;

  /** Lists one kind, sorted by a field with the highest first. */
  show(kind: ItemKind, field?: Field): void {
    this.#kind = kind;
    this.#sort = field && { path: field.path, descending: true };
    this.#ids = [];
    this.#moveTo(0, 0);
    this.refresh();
  }

  protected override connected(): void {
    this.followData();
    this.on('graph-change', ({ view }) => view && this.refresh());
    this.on('selection-change', () => this.#followSelection());
    void this.updateComplete.then(() => {
      this.onResize(this.#scroller, () => this.#measure());
      this.#measure();
      this.#followSelection();
    });
  }

  protected override refresh(): void {
    const kind = this.#kind;
    const own = kind === 'node' ? ['id'] : ['source', 'target'];
    this.#columns = [...own.map((name) => ownField(name)), ...this.explorer.fields.of(kind)];
    this.#selected = new Set(this.explorer.selection[`${kind}s`]);
    const ids = this.graph.getIds(kind, { visibleOnly: true });
    const column = this.#columns.find(({ path }) => path === this.#sort?.path);
    const reading = ++this.#reading;
    this.requestUpdate();
    if (!column) return void (this.#ids = ids);
    let values = this.graph.getValues(kind, column.path, { visibleOnly: true });
    if (isEnd(column)) {
      const labels = this.explorer.fields.values('node', 'label');
      const names = new Map(this.explorer.fields.values('node', 'id').map((id, index) => [id, labels[index] || id]));
      values = values.map((id) => names.get(id));
    }
    void sortedOrder(values, Boolean(this.#sort?.descending)).then((order) => {
      if (reading !== this.#reading) return;
      this.#ids = ids.map((_, row) => ids[order[row]]);
      this.requestUpdate();
    });
  }

  protected override render(): unknown {
    const [kind, ids, cursor] = [this.#kind, this.#ids, this.#cursor];
    const first = (this.#first = clamp(this.#first, ids.length - this.#fitting));
    const rows = ids.slice(first, first + this.#fitting + 1);
    const isInView = cursor.column < this.#columns.length && (cursor.row < 0 || rows[cursor.row - first] !== undefined);
    const beyond = Math.min(TALLEST, Math.max(0, ids.length - this.#fitting) * ROW_HEIGHT);
    return html`<section class="card panel table" part="panel table" aria-label=${this.t('table')} tabindex="-1">
      <header>
        ${kindSwitch(this.t.bind(this), kind, (chosen) => this.show(chosen))}
        <h2 class="muted">${this.t(`${kind}Count`, { count: ids.length })}</h2>
        ${this.#mayEdit ? html`<small class="advice">${this.t('editCells')}</small>` : nothing}
        ${this.#mayEdit && kind === 'node' ? button(this.t('addNode'), () => this.explorer.attempt(() => addNode(this.explorer))) : nothing}
        ${this.explorer.parts.has('table') ? tool(CLOSE, this.t('close'), () => this.explorer.toggle('table')) : nothing}
      </header>
      <div class="scroller" @scroll=${() => this.#scrolled()}>
        <div class="window">
          <table
            role="grid"
            tabindex="0"
            aria-label=${this.t(`${kind}s`)}
            aria-multiselectable="true"
            aria-rowcount=${ids.length + 1}
            aria-activedescendant=${isInView ? `cell-${cursor.row}-${cursor.column}` : nothing}
            @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
          >
            <thead>
              <tr aria-rowindex="1">
                ${this.#columns.map((field, column) => this.#renderHeading(field, column))}
              </tr>
            </thead>
            <tbody>
              ${rows.map((id, offset) => this.#renderRow(id, first + offset))}
            </tbody>
          </table>
          ${ids.length === 0 ? html`<p class="group muted">${this.t('noRows')}</p>` : nothing}
        </div>
        <div .style=${`height:${beyond}px`}></div>
      </div>
    </section>`;
  }

  get #mayEdit(): boolean {
    return this.explorer.parts.has('edit');
  }

  get #scroller(): HTMLElement {
    return this.querySelector('.scroller') as HTMLElement;
  }

  #classOf({ type }: Field, row: number, column: number): string {
    return `${type === 'number' ? 'number' : ''} ${row === this.#cursor.row && column === this.#cursor.column ? 'cursor' : ''}`;
  }

  #renderHeading(field: Field, column: number): TemplateResult {
    const sort = (): void => {
      this.#cursor = { row: -1, column };
      this.#sortBy(field);
    };
    const order = field.path === this.#sort?.path && (this.#sort.descending ? 'descending' : 'ascending');
    return html`<th
      id="cell--1-${column}"
      class=${this.#classOf(field, -1, column)}
      scope="col"
      title=${field.description ?? field.name}
      aria-sort=${order || nothing}
      @click=${sort}
    >
      ${field.name || this.t('missing')}${order ? icon(ICONS[order]) : nothing}
    </th>`;
  }

  #renderRow(id: string, row: number): unknown {
    const item = this.#kind === 'node' ? this.graph.getNode(id) : this.graph.getEdge(id);
    if (!item) return nothing;
    const cell = (field: Field, column: number): TemplateResult => {
      const value = readField(item, field);
      const text = isEnd(field)
        ? nameOf(this.graph, 'node', value as string)
        : field.algorithm
          ? show(this.#kind === 'node' ? withCommunityNames(this.graph, field.algorithm, value) : value)
          : showExactly(value);
      const isEdited = this.#editing?.id === id && this.#editing.path === field.path;
      const click = (event: MouseEvent): void => {
        if (isEdited) return;
        this.#cursor = { row, column };
        this.#select(id, event);
      };
      return html`<td
        id="cell-${row}-${column}"
        class=${this.#classOf(field, row, column)}
        title=${text}
        @click=${click}
        @dblclick=${() => this.#edit(id, field)}
      >
        ${isEdited ? this.#renderInput(id, field, value) : field.type === 'number' ? text : clipped(text)}
      </td>`;
    };
    return html`<tr aria-rowindex=${row + 2} aria-selected=${this.#selected.has(id)}>
      ${this.#columns.map(cell)}
    </tr>`;
  }

  #edit(id: string | undefined, field: Field): void {
    if (id === undefined || this.#editing || !this.#mayEdit || !isEditable(field)) return;
    this.#editing = { id, path: field.path };
    this.requestUpdate();
    this.performUpdate();
    const input = this.querySelector('input');
    input?.focus({ preventScroll: true });
    input?.select();
  }

  #renderInput(id: string, field: Field, value: unknown): TemplateResult {
    const [kind, before] = [this.#kind, textToEdit(value, field.type)];
    const end = (text: string): void => {
      if (!this.#editing) return;
      this.#editing = undefined;
      if (text !== before) void this.explorer.attempt(() => setValue(this.graph, kind, id, field, text));
      this.requestUpdate();
    };
    const pressed = (event: KeyboardEvent): void => {
      event.stopPropagation();
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      end(event.key === 'Enter' ? valueOf(event) : before);
      this.querySelector('table')?.focus({ preventScroll: true });
    };
    return html`<input
      aria-label=${field.name}
      value=${before}
      @keydown=${pressed}
      @blur=${(event: Event) => end(valueOf(event))}
    />`;
  }

  #sortBy({ path, type }: Field): void {
    this.#sort = { path, descending: path === this.#sort?.path ? !this.#sort.descending : type === 'number' };
    this.#scrollTo(0);
    this.refresh();
  }

  #select(id: string, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const chosen = new Set(shiftKey || ctrlKey || metaKey ? this.#selected : []);
    if (!chosen.delete(id)) chosen.add(id);
    this.explorer.select(this.#kind, [...chosen]);
  }

  #followSelection(): void {
    const { nodes, edges } = this.explorer.selection;
    const kind = nodes.length > 0 ? 'node' : edges.length > 0 ? 'edge' : this.#kind;
    const ids = kind === 'node' ? nodes : edges;
    if (kind !== this.#kind) this.show(kind);
    this.#selected = new Set(ids);
    const row = ids.length === 1 ? this.#ids.indexOf(ids[0]) : -1;
    if (row >= 0) this.#moveTo(row, this.#cursor.column);
    this.requestUpdate();
  }

  #measure(): void {
    this.#fitting = Math.max(1, Math.floor(this.#scroller.clientHeight / ROW_HEIGHT) - 1);
    this.requestUpdate();
    void this.updateComplete.then(() => this.#scrollTo(this.#first));
  }

  /** Pixels of scrolling for each row. */
  get #pace(): number {
    return Math.min(ROW_HEIGHT, TALLEST / Math.max(1, this.#ids.length - this.#fitting));
  }

  #scrolled(): void {
    const { scrollTop } = this.#scroller;
    // Where a pixel spans several rows, the keyboard's exact row must survive the rounding.
    if (Math.abs(scrollTop - this.#first * this.#pace) > 1 || scrollTop === 0)
      this.#first = Math.round(scrollTop / this.#pace);
    this.requestUpdate();
  }

  #scrollTo(first: number): void {
    this.#first = first;
    this.requestUpdate();
    void this.updateComplete.then(() => (this.#scroller.scrollTop = this.#first * this.#pace));
  }

  #moveTo(row: number, column: number): void {
    this.#cursor = { row: clamp(row + 1, this.#ids.length) - 1, column: clamp(column, this.#columns.length - 1) };
    if (this.#ids.length === 0) this.#cursor.row = 0;
    const wanted = Math.max(0, this.#cursor.row);
    this.#scrollTo(Math.min(wanted, Math.max(this.#first, wanted - this.#fitting + 1)));
  }

  #onKey(event: KeyboardEvent): void {
    const { row, column } = this.#cursor;
    const page = this.#fitting;
    const down = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -row, End: Infinity }[event.key];
    const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if ((down ?? across) !== undefined) {
      this.#moveTo(row + (down ?? 0), column + (across ?? 0));
      const heading = this.querySelectorAll('th')[this.#cursor.column];
      const { offsetLeft: left, offsetWidth: width } = heading;
      const scroller = this.#scroller;
      scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, left + width - scroller.clientWidth));
    } else if (event.key === 'F2') this.#edit(this.#ids[row], this.#columns[column]);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (row < 0) this.#sortBy(this.#columns[column]);
    else if (row < this.#ids.length) this.#select(this.#ids[row], event);
    event.preventDefault();
  }
}
