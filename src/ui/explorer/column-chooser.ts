// The preview of a table.
import { html, nothing, type TemplateResult } from 'lit';
import { previewTables, type LoadInput, type ReadOptions, type TablePreview } from '../../sources/public.js';
import type { StringName } from '../strings.js';
import { setChannel } from './channels.js';
import { guessColumns, SEPARATORS } from './column-guess.js';
import { Panel } from './panel.js';
import { show } from './text.js';
import { button, checkbox, dropdown, row } from './widgets.js';

/** Enough to see what a column holds. */
const SHOWN_ROWS = 5;
const WORDS = {
  idColumn: 'idColumn',
  sourceColumn: 'source',
  targetColumn: 'target',
  labelColumn: 'labelColumn',
  weightColumn: 'weightColumn',
} as const;
type Column = keyof typeof WORDS;

/** Previews a table, or a pair of them, and asks which columns are the ends, the ids, the labels and the weights. */
export class ColumnChooser extends Panel {
  static override properties = { input: { attribute: false } };

  declare input: LoadInput;
  #tables: TablePreview[] = [];
  /** What decides the rows that the preview has, and then the choice of columns among those. */
  #reading: ReadOptions = {};
  #chosen: ReadOptions = {};

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('input')) this.#preview({});
  }

  #preview(reading: ReadOptions): void {
    const tables = previewTables(this.input, reading);
    void this.explorer.attempt(() => tables);
    this.whenLatest(
      tables.catch(() => this.#tables),
      (found) => {
        if (found.length === 0) return this.#close();
        [this.#tables, this.#reading, this.#chosen] = [found, reading, guessColumns(found)];
      },
    );
  }

  #close(): void {
    this.explorer.opener.question = undefined;
    this.explorer.focusOn('.tab[name=open]');
  }

  async #open(): Promise<void> {
    const { explorer } = this;
    const { twoMode } = this.#chosen;
    // What the preview showed of the first row and the sheet is given too, so that it is not warned of again.
    const { hasHeader: header, sheet } = this.#tables.length === 1 ? this.#tables[0] : ({} as Partial<TablePreview>);
    const hasLoaded = await explorer.opener.open(this.input, { header, sheet, ...this.#reading, ...this.#chosen });
    if (!hasLoaded || !twoMode) return;
    setChannel(explorer.graph, 'nodeColor', `${explorer.t('nodeColor')}: type`, {
      field: 'type',
      scale: 'categorical',
    });
    if (explorer.parts.has('analyse')) explorer.toggle('analyse');
  }

  protected override render(): unknown {
    const { sourceColumn, targetColumn } = this.#chosen;
    const [first] = this.#tables;
    const pressed = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.#close();
    };
    const disabled = !first || (sourceColumn !== undefined && sourceColumn === targetColumn);
    return html`<div class="veil">
      <section
        class="card panel question"
        part="panel"
        role="dialog"
        aria-labelledby="question"
        tabindex="-1"
        @keydown=${pressed}
      >
        <header><h2 id="question">${this.t('whichColumns')}</h2></header>
        <div class="body">${this.#renderSheets()}${this.#tables.map((table) => this.#renderTable(table))}</div>
        <div class="group buttons">
          ${button(this.t('open'), () => this.#open(), { look: 'primary', disabled })}${button(this.t('cancel'), () => this.#close())}
          ${this.#tables.length === 1 ? html`<div>${checkbox(this.t('hasHeader'), first.hasHeader, (header) => this.#preview({ ...this.#reading, header }))}</div>` : nothing}
        </div>
      </section>
    </div>`;
  }

  /** For a lone workbook with more than one sheet. */
  #renderSheets(): unknown {
    const tables = this.#tables;
    const { sheets = [] } = tables[0] ?? {};
    if (sheets.length < 2 || !(this.input instanceof Blob || Object.keys(this.input).length === 1)) return nothing;
    const main = tables.find(({ role }) => role === 'edges') ?? tables[0];
    const chosen = [main.sheet ?? '', tables.find((table) => table !== main)?.sheet ?? ''];
    const choose = (side: number) => (sheet: string) =>
      this.#preview({ sheet: [...new Set(side ? [chosen[0], sheet] : [sheet, chosen[1]])].filter(Boolean) });
    const names = sheets.map((name) => [name]);
    return html`<div class="group choices">
      ${row(this.t('sheet'), dropdown(names, chosen[0], choose(0)))}
      ${row(this.t('nodeSheet'), dropdown([['', this.t('none')], ...names], chosen[1], choose(1)))}
    </div>`;
  }

  #renderTable(table: TablePreview): TemplateResult {
    const chosen = this.#chosen;
    const isLone = this.#tables.length === 1;
    const listsEdges = isLone ? chosen.sourceColumn !== undefined : table.role === 'edges';
    const options: Column[] = listsEdges
      ? ['sourceColumn', 'targetColumn', 'weightColumn', ...(isLone ? (['labelColumn'] as const) : [])]
      : ['idColumn', 'labelColumn'];
    const roleOf = (column: number): string =>
      options.flatMap((option) => (chosen[option] === column ? this.t(WORDS[option]) : [])).join(', ');
    const used = (column: number): string => (roleOf(column) ? 'used' : '');
    const choose = this.changing((change: ReadOptions) => Object.assign(chosen, change));
    const columns = table.columns.map((name, position) => [String(position), name]);
    const pick = (option: Column): unknown => {
      const choices = /label|weight/.test(option) ? [['', this.t('automatic')], ...columns] : columns;
      return row(
        this.t(WORDS[option]),
        dropdown(choices, String(chosen[option] ?? ''), (value) =>
          choose({ [option]: value ? Number(value) : undefined }),
        ),
      );
    };
    const separators = [
      ['', this.t('oneTarget')],
      ...SEPARATORS.map((separator) => [separator, this.t('partedBy', { separator: separator.trim() })]),
    ];
    return html`<div class="sample" role="group" aria-label=${table.name || this.t('table')} tabindex="0">
        <table>
          <tr>
            ${table.columns.map((name, column) => html`<th scope="col" class=${used(column)}><small>${roleOf(column)}</small>${name}</th>`)}
          </tr>
          ${table.rows.slice(0, SHOWN_ROWS).map(
            (cells) =>
              html`<tr>
                ${table.columns.map((_, column) => html`<td class=${used(column)}>${show(cells[column])}</td>`)}
              </tr>`,
          )}
        </table>
      </div>
      <div class="group choices">
        ${isLone ? html`<div class="whole">${this.#renderMeaning(table)}</div>` : nothing} ${options.map(pick)}
        ${
          listsEdges
            ? row(
                this.t('targetsInCell'),
                dropdown(separators, chosen.targetSeparator ?? '', (separator) =>
                  choose({ targetSeparator: separator || undefined }),
                ),
              )
            : nothing
        }
      </div>`;
  }

  #renderMeaning({ ends: [source, target] = [0, 1], id = 0 }: TablePreview): TemplateResult {
    const { sourceColumn, targetColumn = target, twoMode } = this.#chosen;
    const meanings: StringName[] = ['rowIsEdge', 'rowIsTie', 'rowIsNode'];
    const choose = this.changing((meaning: string) => {
      const edges = {
        ...this.#chosen,
        idColumn: undefined,
        sourceColumn: sourceColumn ?? source,
        targetColumn,
        twoMode: meaning === 'rowIsTie',
      };
      this.#chosen = meaning === 'rowIsNode' ? { idColumn: id } : edges;
    });
    return row(
      this.t('eachRow'),
      dropdown(
        meanings.map((name) => [name, this.t(name)]),
        meanings[sourceColumn === undefined ? 2 : Number(Boolean(twoMode))],
        choose,
      ),
    );
  }
}
