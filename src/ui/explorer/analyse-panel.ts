import { html, nothing, type TemplateResult } from 'lit';
import { Algorithm } from '../../algorithms/public.js';
import { renderFindings } from './findings.js';
import type { OptionsForm } from './options-form.js';
import { Panel } from './panel.js';
import { yieldToSuggestions } from './style-panel.js';
import { titleOf } from './text.js';
import { button, option, valueOf } from './widgets.js';

/** Runs an algorithm, and shows what it found. */
export class AnalysePanel extends Panel {
  #name = 'builtin:louvain';
  #running: { controller: AbortController; fraction?: number } | undefined;

  protected override connected(): void {
    this.followData();
  }

  protected override render(): unknown {
    const all = Algorithm.list();
    const { name, description, options } = all.find((each) => each.name === this.#name) ?? all[0];
    const members = (family: string): unknown =>
      all.filter((each) => each.family === family).map((each) => option(each.name, titleOf(each.name), name));
    const submit = (event: Event): void => {
      event.preventDefault();
      if (this.#running) this.#running.controller.abort();
      else void this.#run(name);
    };
    return html`<form class="group" novalidate @submit=${submit}>
        <select
          aria-label=${this.t('algorithm')}
          @change=${this.changing((event: Event) => (this.#name = valueOf(event)))}
        >
          ${Array.from(new Set(all.map(({ family }) => family)), (family) => html`<optgroup label=${family}>${members(family)}</optgroup>`)}
        </select>
        <p class="muted">${description}</p>
        <graph-viewer-options class="stack" .name=${name} .options=${options}></graph-viewer-options>
        <div class="buttons">
          <button class="button ${this.#running ? '' : 'primary'}" part="button">
            ${this.t(this.#running ? 'cancel' : 'run')}
          </button>
          ${this.#renderProgress(name)}
        </div>
      </form>
      ${this.#renderResult(name)}`;
  }

  #renderProgress(name: string): unknown {
    const label = this.t('running', { name: titleOf(name) });
    return this.#running
      ? html`<progress aria-label=${label} value=${this.#running.fraction ?? nothing}></progress>`
      : nothing;
  }

  #renderResult(name: string): TemplateResult | typeof nothing {
    const { explorer, graph } = this;
    const run = graph.getAlgorithmResult(name);
    if (!run) return nothing;
    const kind = (['node', 'edge'] as const).find((each) =>
      explorer.fields.of(each).some(({ algorithm }) => algorithm === name),
    );
    const field = kind && explorer.fields.of(kind).find(({ algorithm }) => algorithm === name);
    const remove = (): void => {
      graph.removeAlgorithmResult(name);
      explorer.focusPanel();
    };
    return html`<div class="findings">
      ${run.stale ? html`<p class="group muted">${this.t('stale')}</p>` : nothing}${renderFindings(explorer, run.summary, kind, field)}
      <div class="group buttons">
        ${field && explorer.parts.has('table') ? button(this.t('showInTable'), () => void explorer.showInTable(kind, field)) : nothing}
        ${button(this.t('removeResult'), remove)}
      </div>
    </div>`;
  }

  async #run(name: string): Promise<void> {
    const { explorer, graph } = this;
    const options = this.querySelector<OptionsForm>('graph-viewer-options')?.read();
    if (!options) return;
    const running = (this.#running = { controller: new AbortController(), fraction: undefined as number | undefined });
    const onProgress = this.changing((fraction: number | undefined) => (running.fraction = fraction));
    this.requestUpdate();
    await explorer.attempt(async () => {
      const run = await graph.runAlgorithm(name, { ...options, signal: running.controller.signal, onProgress });
      explorer.runs.delete(name);
      explorer.runs.set(name, options);
      if (!run.suggestedStyles) return;
      graph.applySuggestedStyles(name);
      yieldToSuggestions(graph, name);
    });
    this.#running = undefined;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector('.findings .group')?.scrollIntoView({ block: 'nearest' });
  }
}
