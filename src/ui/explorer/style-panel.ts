import { html, nothing, type TemplateResult } from 'lit';
import type { Graph } from '../../graph.js';
import type { ItemKind } from '../../model/types.js';
import type { LayerInfo, LayerStyles } from '../../styles/types.js';
import { messageOf } from '../../support/errors.js';
import { isRecord } from '../../support/objects.js';
import { CLOSE } from '../icon.js';
import { ownField, type Field } from './fields.js';
import { Panel } from './panel.js';
import { titleOf } from './text.js';
import { button, checkbox, dropdown, group, kindSwitch, row, tool, valueOf } from './widgets.js';

/** Whole numbers with no more distinct values than this are taken for groups. */
const MOST_GROUPS = 12;

/** What can be mapped, by the id of the layer that does it. */
const CHANNELS = {
  nodeColor: { keys: ['node', 'color'], types: /./, scale: {} },
  nodeSize: { keys: ['node', 'size'], types: /^number$/, scale: { scale: 'sqrt', range: [0.6, 3] } },
  nodeLabel: { keys: ['node', 'label', 'text'], types: /^(string|number|date)$/, scale: {} },
  edgeColor: { keys: ['edge', 'line', 'color'], types: /./, scale: {} },
  edgeWidth: { keys: ['edge', 'line', 'width'], types: /^number$/, scale: { scale: 'linear', range: [0.5, 7] } },
};
type Channel = keyof typeof CHANNELS;

const settingOf = (styles: unknown, channel: Channel): unknown =>
  CHANNELS[channel].keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), styles);

const channels = Object.keys(CHANNELS) as Channel[];

/** A mapping that the user chose earlier would hide what an algorithm now suggests for the same property. */
export function yieldToSuggestions({ styleManager }: Graph, algorithm: string): void {
  const layers = styleManager.getLayers();
  for (const channel of channels) {
    const isTaken = layers.some((layer) => layer.algorithm === algorithm && settingOf(layer.styles, channel));
    if (isTaken && layers.some(({ id }) => id === channel)) styleManager.updateLayer(channel, { enabled: false });
  }
}

function areGroups(values: readonly unknown[]): boolean {
  const seen = new Set();
  return values.every(
    (value) => value === undefined || (Number.isInteger(value) && seen.add(value).size <= MOST_GROUPS),
  );
}

/** Maps fields to looks, lists the layers, and styles what a selector matches. */
export class StylePanel extends Panel {
  #kind: ItemKind = 'node';
  #selector = '';
  #color = '#e8590c';

  protected override connected(): void {
    this.followData();
    this.on('style-change');
  }

  protected override render(): unknown {
    const layers = this.graph.styleManager.getLayers().reverse();
    return html`<div class="group">${channels.map((channel) => this.#renderChannel(channel, layers))}</div>
      ${group(this.t('layers'), layers.length > 0 ? html`<div>${layers.map((layer) => this.#renderLayer(layer))}</div>` : html`<p class="muted">${this.t('noLayers')}</p>`)}
      ${group(this.t('selector'), this.#renderSelector())}`;
  }

  #renderChannel(channel: Channel, layers: LayerInfo[]): TemplateResult {
    const { keys, types } = CHANNELS[channel];
    const all = [...(channel === 'nodeLabel' ? [ownField('id')] : []), ...this.explorer.fields.of(keys[0] as ItemKind)];
    const fields = all.filter(({ type }) => type !== 'json' && types.test(type));
    const setting = layers
      .filter(({ enabled }) => enabled)
      .map(({ styles }) => settingOf(styles, channel))
      .find(isRecord);
    const choices = [['', this.t('automatic')], ...fields.map(({ path, name }) => [path, name])];
    const choose = (path: string): void =>
      this.#map(
        channel,
        fields.find((field) => field.path === path),
      );
    return row(
      this.t(channel),
      dropdown(choices, fields.find(({ path }) => path === setting?.field)?.path ?? '', choose),
    );
  }

  #map(channel: Channel, field: Field | undefined): void {
    const manager = this.graph.styleManager;
    const { keys, scale } = CHANNELS[channel];
    manager.removeLayer(channel);
    if (!field) {
      // The choice on show may have come from an algorithm or the page.
      const mapping = manager.getLayers().filter(({ styles }) => isRecord(settingOf(styles, channel)));
      return mapping.forEach(({ id }) => manager.updateLayer(id, { enabled: false }));
    }
    const isCategorical =
      channel === 'nodeColor' && (field.isGrouping || areGroups(this.explorer.fields.values('node', field.path)));
    const setting = { field: field.path, title: field.name, ...scale, ...(isCategorical && { scale: 'categorical' }) };
    const styles = keys.reduceRight<object>((inner, key) => ({ [key]: inner }), setting) as LayerStyles;
    manager.addLayer({ id: channel, name: `${this.t(channel)}: ${field.name}`, styles });
  }

  #renderLayer({ id, name, algorithm, enabled, origin }: LayerInfo): TemplateResult {
    const manager = this.graph.styleManager;
    const title = name === algorithm ? titleOf(name) : name;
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
