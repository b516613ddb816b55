// The buttons around the picture.
import { html, nothing } from 'lit';
import type { StyleTemplateDefinition } from '../../styles/types.js';
import type { MenuEntry } from './context.js';
import { GLIDE } from './framing.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import type { PartName } from './parts.js';
import { menuButton, tool } from './widgets.js';

const MODES = ['default', 'select', 'lasso', 'edit'] as const;
const ZOOM_STEP = 1.5;
/** More modes and settings than this go in a menu, where they have words. */
const MOST_BUTTONS = 4;

type ToolName = keyof typeof ICONS & Parameters<Panel['t']>[0];

/** The two strips of icon buttons: history and a menu of modes and settings above; zoom and the minimap below. */
export class Tools extends Panel {
  #hasMinimap = false;
  /** The page's own template, for as long as the theme button has replaced it. */
  #replaced: { template: string | StyleTemplateDefinition; by: string } | undefined;

  protected override connected(): void {
    this.on('style-change');
    this.on('history-change');
    this.on('graph-change', ({ structure }) => structure && this.requestUpdate());
    this.ownerDocument.addEventListener('fullscreenchange', () => this.requestUpdate(), { signal: this.signal });
  }

  /** Modes and settings of the view. */
  #entries(): MenuEntry[] {
    const { viewer, explorer, ownerDocument: page } = this;
    const isFullscreen = viewer.matches(':fullscreen');
    const entry = (part: PartName, name: ToolName, isOn: boolean, run: () => unknown): MenuEntry[] =>
      explorer.parts.has(part)
        ? [
            {
              section: part === 'mode' ? part : 'view',
              label: this.t(name),
              icon: ICONS[name],
              isOn,
              run: this.changing<void>(run),
            },
          ]
        : [];
    const toggleFullscreen = (): unknown =>
      explorer.attempt(() => (isFullscreen ? page.exitFullscreen() : viewer.requestFullscreen()));
    return [
      ...MODES.filter((mode) => mode in viewer.modes).flatMap((mode) =>
        entry('mode', `${mode}Mode`, (viewer.mode || 'default') === mode, () => viewer.setMode(mode)),
      ),
      ...entry('minimap', 'minimap', this.#hasMinimap, () => (this.#hasMinimap = !this.#hasMinimap)),
      ...entry('theme', 'darkTheme', viewer.theme.dark, () => this.#switchTheme()),
      ...(page.fullscreenEnabled ? entry('fullscreen', 'fullscreen', isFullscreen, toggleFullscreen) : []),
    ];
  }

  protected override render(): unknown {
    const { viewer, graph, explorer } = this;
    const { camera } = viewer;
    const action = (name: ToolName, click: () => unknown, enabled?: boolean): unknown =>
      tool(ICONS[name], this.t(name), this.changing<void>(click), undefined, enabled);
    const entries = this.#entries();
    // A mode other than the usual one changes what a drag does, so it stays in sight, and a click on it ends it.
    const special = entries.slice(1).filter(({ section, isOn }) => section === 'mode' && isOn);
    const buttons = [
      ...(explorer.parts.has('undo')
        ? [action('undo', () => graph.undo(), graph.canUndo), action('redo', () => graph.redo(), graph.canRedo)]
        : []),
      ...(entries.length > MOST_BUTTONS
        ? [
            special.map(({ icon = '', label }) => tool(icon, label, entries[0].run, true)),
            menuButton(ICONS.tools, this.t('tools'), (anchor) => explorer.openMenu(entries, anchor)),
          ]
        : entries.map(({ icon = '', label, run, isOn }) => tool(icon, label, run, isOn))),
    ];
    const hasGraph = graph.nodeCount > 0;

    return html`${buttons.length > 0 ? html`<div class="card strip tools" part="toolbar" role="group" aria-label=${this.t('tools')}>${buttons}</div>` : nothing}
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
