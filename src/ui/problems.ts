// The cards of errors and warnings.
import { html, nothing, type TemplateResult } from 'lit';
import type { GraphViewerError } from '../support/errors.js';
import { Component } from './component.js';
import { CHEVRON, CLOSE, icon, iconButton } from './icon.js';

const ALERT = 'M8 2.2l6.3 11.3H1.7zM8 6.5v3M8 11.5v.01';

/** Errors and warnings, until they are dismissed or no longer hold. */
export class Problems extends Component {
  static override properties = { actions: { attribute: false } };

  /** Buttons that ask for a decision about the warnings, which then start unfolded. */
  declare actions: TemplateResult | undefined;

  protected override connected(): void {
    for (const type of ['graph-warning', 'graph-error', 'graph-progress'] as const) this.on(type);
    this.status.addEventListener('change', () => this.requestUpdate(), { signal: this.signal });
    this.on('graph-change', ({ replaced }) => replaced && this.requestUpdate());
  }

  #dismiss(error?: GraphViewerError): void {
    if (error) this.status.clearErrors(error);
    else this.status.warnings.clear();
    this.requestUpdate();
  }

  protected override render(): unknown {
    return html`<div class="problems">
      ${this.status.errors.map((error) => this.#renderError(error))}
      <div role="status">${this.status.warnings.size > 0 ? this.#renderWarnings() : nothing}</div>
    </div>`;
  }

  #renderError(error: GraphViewerError): TemplateResult {
    this.status.seen.add(error);
    return html`<div class="card problem error" part="error" role="alert">
      ${icon(ALERT)}
      <p>${error.message}</p>
      ${iconButton(CLOSE, this.t('dismiss'), () => this.#dismiss(error))}
    </div>`;
  }

  #renderWarnings(): TemplateResult {
    const warnings = [...this.status.warnings.values()].sort(
      (a, b) => Number(!a.column) - Number(!b.column) || (a.column ?? '').localeCompare(b.column ?? ''),
    );
    const count = warnings.reduce((sum, warning) => sum + warning.count, 0);
    return html`<div class="card problem warnings" part="warnings">
      <details ?open=${Boolean(this.actions)}>
        <summary>
          ${icon(ALERT)}<b>${this.t('problems', { count })}</b><small>${warnings[0].message}</small>${icon(CHEVRON)}
        </summary>
        <ul tabindex="0">
          ${warnings.map(
            ({ column, message, count, examples }) =>
              html`<li>
                <span class="count">${count.toLocaleString()}×</span>
                <p>
                  ${column === undefined ? nothing : html`<b>${column}</b>`} ${message}
                  <small>${examples.length > 0 ? this.t('examples', { examples: examples.join('; ') }) : ''}</small>
                </p>
              </li>`,
          )}
        </ul>
      </details>
      ${this.actions ?? iconButton(CLOSE, this.t('dismiss'), () => this.#dismiss())}
    </div>`;
  }
}
