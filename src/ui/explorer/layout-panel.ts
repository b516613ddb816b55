import { html, nothing } from 'lit';
import { describeOptions } from '../../algorithms/describe-options.js';
import { Layout } from '../../layouts/public.js';
import type { OptionsForm } from './options-form.js';
import { Panel } from './panel.js';
import { titleOf } from './text.js';
import { runUndoableLayout } from './undoable-layout.js';
import { button, option, valueOf } from './widgets.js';

/** Chooses a layout and its options, and runs it. */
export class LayoutPanel extends Panel {
  #type: string | undefined;

  protected override connected(): void {
    const followGraph = this.changing<void>(() => (this.#type = this.graph.layout.type));
    followGraph();
    this.on('history-change', () => followGraph());
    this.on('graph-change', ({ replaced }) => replaced && followGraph());
    this.on('graph-progress', ({ phase }) => phase === 'layout' && this.requestUpdate());
  }

  protected override render(): unknown {
    const { layout } = this.graph;
    const all = Layout.list();
    const { type, description, schema } = all.find((each) => each.type === this.#type) ?? all[0];
    const options = describeOptions(schema).map((each) => (each.name === 'root' ? { ...each, kind: 'node' } : each));
    const choose = this.changing((event: Event) => (this.#type = valueOf(event)));
    const submit = (event: Event): void => {
      event.preventDefault();
      this.#apply(type);
    };
    const hold = this.changing<void>(() => (layout.paused ? layout.resume() : layout.pause()));
    return html`<form class="group" novalidate @submit=${submit}>
      <select aria-label=${this.t('layout')} @change=${choose}>
        ${all.map((each) => option(each.type, titleOf(each.type), type))}
      </select>
      <p class="muted">${description}</p>
      <graph-viewer-options class="stack" .name=${type} .options=${options}></graph-viewer-options>
      <div class="buttons">
        <button class="button primary" part="button">${this.t('apply')}</button>
        ${
          layout.running || layout.paused
            ? [
                button(this.t(layout.paused ? 'resume' : 'pause'), hold),
                button(
                  this.t('stop'),
                  this.changing<void>(() => layout.stop()),
                ),
              ]
            : nothing
        }
      </div>
    </form>`;
  }

  #apply(type: string): void {
    const options = this.querySelector<OptionsForm>('graph-viewer-options')?.read();
    if (!options) return;
    void this.explorer.attempt(() => runUndoableLayout(this.viewer, type, options));
  }
}
