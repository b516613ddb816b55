// The Analyse panel.
import { html, nothing, type TemplateResult } from 'lit';
import { Algorithm } from '../../algorithms/public.js';
import { isLarge, pauseIfLarge } from '../../support/pause.js';
import { analyse, IMPORTANCE } from './analysis.js';
import { renderFindings } from './findings.js';
import type { OptionsForm } from './options-form.js';
import { Panel } from './panel.js';
import { renderScope } from './scope.js';
import { titleOf } from './text.js';
import { findTwoModes, renderFolding, type TwoModes } from './two-modes.js';
import { button, disclosure, dropdown, note, option, row, valueOf } from './widgets.js';

const COMMUNITIES = 'builtin:louvain';

/** Answers the common questions at a click, runs any algorithm, and shows what it found. */
export class AnalysePanel extends Panel {
  #name = COMMUNITIES;
  #running: { controller: AbortController; fraction?: number } | undefined;
  #twoModes: TwoModes | undefined;

  protected override connected(): void {
    this.followData(({ view }) => view);
  }

  protected override refresh(): void {
    this.whenLatest(findTwoModes(this.explorer), (found) => (this.#twoModes = found));
    this.requestUpdate();
  }

  protected override render(): unknown {
    const { explorer } = this;
    const name = this.#name;
    const measures = Object.entries(IMPORTANCE).map(([each, words]) => [each, this.t(words)]);
    const question = (words: 'findCommunities' | 'findImportant', algorithm: string): unknown =>
      html`<div class="question-button">
        ${button(this.t(words), () => this.#run(algorithm))}${note(this.t(`${words}Hint`))}
      </div>`;
    return html`${this.#twoModes && renderFolding(explorer, this.#twoModes)}
      <div class="group">
        ${question('findCommunities', COMMUNITIES)}${question('findImportant', measures[0][0])}
        ${
          name in IMPORTANCE
            ? row(
                this.t('importantBy'),
                dropdown(measures, name, (chosen) => this.#run(chosen)),
              )
            : nothing
        }
        ${renderScope(explorer)}
      </div>
      <div class="group">${disclosure(this.t('allMethods'), this.#renderForm())}${this.#renderProgress(name)}</div>
      ${this.#renderResult(name)}`;
  }

  #renderForm(): TemplateResult {
    const all = Algorithm.list();
    const { name, description, options } = all.find((each) => each.name === this.#name) ?? all[0];
    const members = (family: string): unknown =>
      all.filter((each) => each.family === family).map((each) => option(each.name, titleOf(each.name), name));
    const submit = (event: Event): void => {
      event.preventDefault();
      const chosen = this.querySelector<OptionsForm>('graph-viewer-options')?.read();
      if (chosen) void this.#run(name, chosen);
    };
    return html`<form class="stack" novalidate @submit=${submit}>
      <select
        aria-label=${this.t('algorithm')}
        @change=${this.changing((event: Event) => (this.#name = valueOf(event)))}
      >
        ${Array.from(new Set(all.map(({ family }) => family)), (family) => html`<optgroup label=${family}>${members(family)}</optgroup>`)}
      </select>
      <p class="muted">${description}</p>
      <graph-viewer-options
        class="stack"
        .name=${name}
        .options=${options.filter((each) => each.name !== 'visibleOnly')}
      ></graph-viewer-options>
      <div class="buttons"><button class="button primary" part="button">${this.t('run')}</button></div>
    </form>`;
  }

  #renderProgress(name: string): unknown {
    const label = this.t('running', { name: titleOf(name) });
    const running = this.#running;
    const cancel = (): void => {
      running?.controller.abort();
      this.explorer.focusPanel();
    };
    return (
      running &&
      html`<div class="buttons">
        <progress aria-label=${label} value=${running.fraction ?? nothing}></progress
        >${button(this.t('cancel'), cancel)}
      </div>`
    );
  }

  #renderResult(name: string): TemplateResult | typeof nothing {
    const { explorer, graph } = this;
    // On a large graph, taking in the results and ranking them are a task each.
    const run = this.#running && isLarge(graph) ? undefined : graph.getAlgorithmResult(name);
    if (!run) return nothing;
    const kind = (['node', 'edge'] as const).find((each) =>
      explorer.fields.of(each).some(({ algorithm }) => algorithm === name),
    );
    const field = kind && explorer.fields.of(kind).find(({ algorithm }) => algorithm === name);
    const remove = (): void => {
      graph.removeAlgorithmResult(name);
      explorer.focusPanel();
    };
    const { visibleOnly, k } = explorer.runs.get(name) ?? {};
    const caveats = [
      visibleOnly && this.t('ranOnShown'),
      k && name.endsWith('betweenness') && this.t('sampled'),
      run.stale && this.t('stale'),
    ].filter(Boolean) as string[];
    return html`<div class="findings">
      ${caveats.length > 0 ? html`<p class="group muted">${caveats.join(' ')}</p>` : nothing}${renderFindings(explorer, run.summary, kind, field)}
      <div class="group buttons">
        ${field && explorer.parts.has('table') ? button(this.t('showInTable'), () => void explorer.showInTable(kind, field)) : nothing}
        ${button(this.t('removeResult'), remove)}
      </div>
    </div>`;
  }

  async #run(name: string, options?: Record<string, unknown>): Promise<void> {
    this.#running?.controller.abort();
    this.#name = name;
    const running = (this.#running = { controller: new AbortController(), fraction: undefined as number | undefined });
    const onProgress = this.changing((fraction: number | undefined) => (running.fraction = fraction));
    this.requestUpdate();
    await this.explorer.attempt(() =>
      analyse(this.explorer, name, options, { signal: running.controller.signal, onProgress }),
    );
    await pauseIfLarge(this.graph);
    if (this.#running === running) this.#running = undefined;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector('.findings .group')?.scrollIntoView({ block: 'nearest' });
  }
}
