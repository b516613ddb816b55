import { html, nothing } from 'lit';
import type { StyleTemplateDefinition } from '../../styles/types.js';
import { GLIDE } from './framing.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import type { PartName } from './parts.js';
import { tool } from './widgets.js';

const MODES = ['default', 'select', 'lasso', 'edit'] as const;
const ZOOM_STEP = 1.5;

type ToolName = keyof typeof ICONS & Parameters<Panel['t']>[0];

/** The two strips of icon buttons: modes, history and looks above; zoom and the minimap below. */
export class Tools extends Panel {
  #hasMinimap = false;
  #isUnfolded = false;
  /** The page's own template, for as long as the theme button has replaced it. */
  #replaced: { template: string | StyleTemplateDefinition; by: string } | undefined;

  protected override connected(): void {
    this.on('style-change');
    this.on('history-change');
    this.on('graph-change', ({ structure }) => structure && this.requestUpdate());
    this.ownerDocument.addEventListener('fullscreenchange', () => this.requestUpdate(), { signal: this.signal });
  }

  protected override render(): unknown {
    const { viewer, graph, explorer } = this;
    const { camera } = viewer;
    const action = (name: ToolName, click: () => unknown, pressed?: boolean, enabled?: boolean): unknown =>
      tool(ICONS[name], this.t(name), this.changing<void>(click), pressed, enabled);
    const part = (name: PartName, ...buttons: unknown[]): unknown[] => (explorer.parts.has(name) ? buttons : []);
    const isFullscreen = viewer.matches(':fullscreen');
    const modes = MODES.filter((mode) => mode in viewer.modes);
    const sets = [
      part(
        'mode',
        ...modes.map((mode) => action(`${mode}Mode`, () => viewer.setMode(mode), (viewer.mode || 'default') === mode)),
      ),
      part(
        'undo',
        action('undo', () => graph.undo(), undefined, graph.canUndo),
        action('redo', () => graph.redo(), undefined, graph.canRedo),
      ),
      [
        ...part(
          'minimap',
          action('minimap', () => (this.#hasMinimap = !this.#hasMinimap), this.#hasMinimap),
        ),
        ...part(
          'theme',
          action('darkTheme', () => this.#switchTheme(), viewer.theme.dark),
        ),
        ...(this.ownerDocument.fullscreenEnabled
          ? part(
              'fullscreen',
              action(
                'fullscreen',
                () =>
                  explorer.attempt(() =>
                    isFullscreen ? this.ownerDocument.exitFullscreen() : viewer.requestFullscreen(),
                  ),
                isFullscreen,
              ),
            )
          : []),
      ],
    ].filter((set) => set.length > 0);
    const hasGraph = graph.nodeCount > 0;

    return html`${
        sets.length > 0
          ? html`<div class="card strip unfold">
                ${action('tools', () => (this.#isUnfolded = !this.#isUnfolded), this.#isUnfolded)}
              </div>
              <div
                class="card strip tools ${this.#isUnfolded ? 'unfolded' : ''}"
                part="toolbar"
                role="group"
                aria-label=${this.t('tools')}
              >
                ${sets.map((set) => html`<div>${set}</div>`)}
              </div>`
          : nothing
      }
      <div class="corner">
        ${hasGraph && this.#hasMinimap && explorer.parts.has('minimap') ? html`<graph-viewer-minimap></graph-viewer-minimap>` : nothing}
        ${
          hasGraph && explorer.parts.has('zoom')
            ? html`<div class="card strip zoom" part="toolbar zoom" role="group" aria-label=${this.t('view')}>
                ${action('zoomIn', () => camera.zoomBy(ZOOM_STEP, GLIDE))}${action('zoomOut', () => camera.zoomBy(1 / ZOOM_STEP, GLIDE))}${action('fit', () => camera.fit(GLIDE))}
              </div>`
            : nothing
        }
      </div>`;
  }

  /** A template that lists its layers keeps them. Switching back restores the template whole. */
  #switchTheme(): void {
    const manager = this.graph.styleManager;
    const { template } = manager;
    const replaced = this.#replaced?.by === JSON.stringify(template) ? this.#replaced : undefined;
    const base = this.viewer.theme.dark ? 'light' : 'dark';
    const next =
      typeof template === 'string'
        ? base
        : ({ ...template, extends: base, theme: { accent: template.theme?.accent } } as const);
    manager.setTemplate(replaced?.template ?? next);
    this.#replaced = replaced ? undefined : { template, by: JSON.stringify(manager.template) };
  }
}
