// The Style panel.
import { html, nothing, type TemplateResult } from 'lit';
import type { ItemKind } from '../../model/types.js';
import type { LayerInfo } from '../../styles/types.js';
import { messageOf } from '../../support/errors.js';
import { isLarge } from '../../support/pause.js';
import { CLOSE } from '../icon.js';
import { renderColors, renderField, renderLabelChoice, renderSizes } from './channel-controls.js';
import { renderTexts, renderUnderlay, rotate } from './figure-controls.js';
import { Panel } from './panel.js';
import { resultTitleOf } from './text.js';
import { button, checkbox, disclosure, evenStops, kindSwitch, slider, tool, valueOf, wordSwitch } from './widgets.js';

const PAGES = ['nodes', 'edges', 'labels', 'figure'] as const;
const ANGLES = evenStops(-180, 180, 5);

/** Sets the looks of nodes, edges and labels, and what makes the picture a figure. Layers and rules are folded away. */
export class StylePanel extends Panel {
  #page: (typeof PAGES)[number] = 'nodes';
  /** How far the drawing has been turned since it was last laid out. */
  #angle = 0;
  /** Whether the newest step of the history is a turn, which further moves of the slider then join. */
  #isTurning = false;
  /** Each turn starts from where the last has left the nodes. */
  #turned = Promise.resolve();
  #kind: ItemKind = 'node';
  #selector = '';
  #color = '#e8590c';

  protected override connected(): void {
    this.followData();
    this.on('style-change');
    this.on('selection-change');
    this.on('history-change', () => (this.#isTurning = false));
    this.on(
      'layout-settle',
      this.changing(() => (this.#angle = 0)),
    );
    this.#isTurning = false;
  }

  protected override render(): unknown {
    const layers = this.graph.styleManager.getLayers().reverse();
    const turnTo = this.changing((page: (typeof PAGES)[number]) => (this.#page = page));
    return html`<div class="group">${wordSwitch(this.t.bind(this), PAGES, this.#page, turnTo)}</div>
      ${this.#sections().map((section) => html`<div class="group">${section}</div>`)}
      <div class="group">
        ${disclosure(this.t('layers'), layers.length > 0 ? html`<div>${layers.map((layer) => this.#renderLayer(layer))}</div>` : html`<p class="muted">${this.t('noLayers')}</p>`)}
        ${disclosure(this.t('styleByRule'), this.#renderSelector())}
      </div>`;
  }

  #sections(): unknown[] {
    const { explorer } = this;
    const colors = (channel: 'nodeColor' | 'edgeColor'): unknown => [
      renderField(explorer, channel),
      renderColors(explorer, channel),
    ];
    const sizes = (channel: 'nodeSize' | 'edgeWidth' | 'labelSize'): unknown => [
      renderField(explorer, channel),
      renderSizes(explorer, channel),
    ];
    switch (this.#page) {
      case 'nodes':
        return [colors('nodeColor'), sizes('nodeSize')];
      case 'edges':
        return [colors('edgeColor'), sizes('edgeWidth')];
      case 'labels':
        return [[renderField(explorer, 'nodeLabel'), renderLabelChoice(explorer)], sizes('labelSize')];
      default:
        return [[renderTexts(explorer), this.#renderRotation()], renderUnderlay(explorer)];
    }
  }

  #renderRotation(): unknown {
    // A map has north up.
    if (this.graph.layout.type === 'geo') return nothing;
    const turnTo = this.changing((angle: number) => {
      const degrees = angle - this.#angle;
      this.#turned = this.#turned.then(() => rotate(this.viewer, degrees));
      this.#angle = angle;
    });
    const turn = (angle: number): void => {
      let other = this.#angle;
      const swap = (): void => {
        const left = this.#angle;
        turnTo(other);
        other = left;
      };
      if (!this.#isTurning) this.graph.addUndoStep({ undo: swap, redo: swap });
      this.#isTurning = true;
      turnTo(angle);
    };
    return slider(this.t('rotate'), ANGLES, this.#angle, turn, { waits: isLarge(this.graph), unit: '°' });
  }

  #renderLayer({ id, name, algorithm, enabled, origin }: LayerInfo): TemplateResult {
    const manager = this.graph.styleManager;
    const title = name === algorithm ? resultTitleOf(name) : name;
    const remove = (): void => {
      manager.removeLayer(id);
      this.explorer.focusPanel();
    };
    return html`<div class="layer">
      ${checkbox(title, enabled, (on) => manager.updateLayer(id, { enabled: on }))}
      ${origin === 'user' || origin === 'suggested' ? tool(CLOSE, this.t('removeLayer', { name: title }), remove) : nothing}
    </div>`;
  }

  #renderSelector(): TemplateResult {
    const [kind, selector] = [this.#kind, this.#selector.trim()];
    let [ids, error] = [[] as string[], ''];
    try {
      if (selector) ids = this.graph.styleManager.select(kind, selector);
    } catch (cause) {
      error = messageOf(cause);
    }
    const addLayer = (): void => {
      const color = this.#color;
      const styles = kind === 'node' ? { node: { color } } : { edge: { line: { color, opacity: 1 } } };
      this.graph.styleManager.addLayer({ selector, name: selector, legend: selector, styles });
    };
    const state = { disabled: ids.length === 0 };
    return html`${kindSwitch(
        this.t.bind(this),
        kind,
        this.changing((chosen) => (this.#kind = chosen)),
      )}
      <input
        class="code"
        spellcheck="false"
        autocomplete="off"
        autocapitalize="off"
        aria-label=${this.t('selector')}
        aria-describedby="selector-status"
        aria-invalid=${Boolean(error)}
        @input=${this.changing((event: Event) => (this.#selector = valueOf(event)))}
      />
      <small id="selector-status" class=${error ? 'invalid' : ''} role="status"
        >${error || (selector ? this.t('matches', { count: ids.length }) : this.t('selectorHint'))}</small
      >
      <div class="buttons">
        <input
          type="color"
          aria-label=${this.t('color')}
          .value=${this.#color}
          @input=${(event: Event) => (this.#color = valueOf(event))}
        />
        ${button(this.t('addLayer'), addLayer, state)}${button(this.t('select'), () => this.explorer.select(kind, ids), state)}
        ${button(this.t('isolate'), () => this.explorer.filters.toggle(kind, selector, selector), state)}
      </div>`;
  }
}
