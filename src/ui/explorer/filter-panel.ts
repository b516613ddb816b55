// The Filter panel.
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ItemKind } from '../../model/types.js';
import { renderClauses } from './notices.js';
import { Panel } from './panel.js';
import { renderThinning } from './thinning.js';
import { button, disclosure, kindSwitch, note } from './widgets.js';

/** Facets start open until they would read this many values between them. */
const VALUES_READ_AT_ONCE = 120_000;
const MOST_OPEN_FACETS = 4;

/** A filter for each field, and the conditions in force. */
export class FilterPanel extends Panel {
  #kind: ItemKind = 'node';

  protected override connected(): void {
    this.followData();
    this.on('graph-change', ({ view }) => view && this.requestUpdate());
  }

  protected override render(): unknown {
    const { filters, fields } = this.explorer;
    const kind = this.#kind;
    const all = fields.of(kind).filter(({ type }) => type !== 'json');
    // Names are seldom what one filters by, so they come last.
    const isName = ({ name }: { name: string }): number => Number(name === 'label' || name === 'name');
    all.sort((a, b) => isName(a) - isName(b));
    const opened = Math.min(MOST_OPEN_FACETS, Math.floor(VALUES_READ_AT_ONCE / this.graph[`${kind}Count`]));
    return html`<div class="group">
        <p class="muted" role="status">${this.explorer.remaining()}</p>
        ${disclosure(this.t('thin'), renderThinning(this.explorer))}
      </div>
      <div class="group">
        ${kindSwitch(
          this.t.bind(this),
          kind,
          this.changing((chosen) => (this.#kind = chosen)),
        )}
        ${this.graph.filter ? note(this.t('countsShown')) : nothing}
      </div>
      ${repeat(
        all,
        ({ path }) => kind + path,
        (field, index) =>
          html`<graph-viewer-facet
            .kind=${kind}
            .field=${field}
            .choice=${filters.clauses.get(`${kind} ${field.path}`)?.choice}
            ?open=${index < opened && !isName(field)}
          ></graph-viewer-facet>`,
      )}
      ${all.length === 0 ? html`<p class="group muted">${this.t('noFields')}</p>` : nothing}
      ${
        this.explorer.parts.has('timeline') && all.some(({ type }) => type === 'number' || type === 'date')
          ? html`<div class="group buttons">
              ${button(this.t('openTimeline'), () => this.explorer.toggle('timeline'), { look: 'quiet' })}
            </div>`
          : nothing
      }
      ${
        filters.clauses.size === 0
          ? nothing
          : html`<div class="group clauses">${renderClauses(this.explorer, () => this.explorer.focusPanel())}</div>`
      }`;
  }
}
