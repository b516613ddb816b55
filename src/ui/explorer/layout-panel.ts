// The Layout panel.
import { html, nothing } from 'lit';
import { describeOptions, type AlgorithmOptionInfo } from '../../algorithms/describe-options.js';
import { Layout } from '../../layouts/public.js';
import { renderUnderlay } from './figure-controls.js';
import type { OptionsForm } from './options-form.js';
import { Panel } from './panel.js';
import { renderScope, scopeOf } from './scope.js';
import { titleOf } from './text.js';
import { runUndoableLayout } from './undoable-layout.js';
import { button, option, valueOf } from './widgets.js';

/** What most people want, in the order of the list. */
const COMMON = ['forceatlas2', 'geo', 'layered', 'tree', 'circular'];

/** Chooses a layout and its options, and runs it. */
export class LayoutPanel extends Panel {
  #type: string | undefined;

  protected override connected(): void {
    const followGraph = this.changing<void>(() => (this.#type = this.graph.layout.type));
    followGraph();
    this.on('history-change', () => followGraph());
    this.on('graph-change', ({ replaced, view }) => (replaced ? followGraph() : view && this.requestUpdate()));
    this.on('graph-progress', ({ phase }) => phase === 'layout' && this.requestUpdate());
  }

  protected override render(): unknown {
    const { layout } = this.graph;
    const all = Layout.list();
    const { type, description, schema } = all.find((each) => each.type === this.#type) ?? all[0];
    const options = describeOptions(schema).map((each) => this.#forPeople(each));
    const choose = this.changing((event: Event) => (this.#type = valueOf(event)));
    const submit = (event: Event): void => {
      event.preventDefault();
      this.#apply(type);
    };
    const hold = this.changing<void>(() => (layout.paused ? layout.resume() : layout.pause()));
    return html`<form class="group" novalidate @submit=${submit}>
        <select aria-label=${this.t('layout')} @change=${choose}>
          ${COMMON.map((each) => option(each, titleOf(each), type))}
          <optgroup label=${this.t('moreLayouts')}>
            ${all.map((each) => (COMMON.includes(each.type) ? nothing : option(each.type, titleOf(each.type), type)))}
          </optgroup>
        </select>
        <p class="muted">${description}</p>
        <graph-viewer-options class="stack" .name=${type} .options=${options}></graph-viewer-options>
        ${renderScope(this.explorer)}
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
      </form>
      ${type === 'geo' ? html`<div class="group">${renderUnderlay(this.explorer)}</div>` : nothing}`;
  }

  /** Options that name a node or an attribute are chosen rather than typed. */
  #forPeople(option: AlgorithmOptionInfo): AlgorithmOptionInfo {
    if (option.kind !== 'string') return option;
    if (option.name === 'root') return { ...option, kind: 'node' };
    if (!/^(by|latitude|longitude)$/.test(option.name)) return option;
    const results = this.explorer.fields
      .of('node')
      .flatMap(({ algorithm, keys }) => (keys.length === 2 && algorithm) || []);
    return {
      ...option,
      kind: 'attribute',
      of: 'node',
      choices: option.name === 'by' ? ['degree', 'label', 'id', ...results] : [],
    };
  }

  #apply(type: string): void {
    const options = this.querySelector<OptionsForm>('graph-viewer-options')?.read();
    if (!options) return;
    void this.explorer.attempt(() => runUndoableLayout(this.viewer, type, { ...options, ...scopeOf(this.explorer) }));
  }
}
