// The menu of a right click, a long press or a "more" button.
import { html, nothing } from 'lit';
import type { InputDetail } from '../../behaviors/events.js';
import type { Point } from '../../model/types.js';
import { icon } from '../icon.js';
import type { MenuEntry } from './context.js';
import { boxOf } from './framing.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import { actionsFor } from './selection-actions.js';

/** In CSS pixels, from the viewer's edge and from the menu's button. */
const GAP = 6;

export class Menu extends Panel {
  #open: { entries: MenuEntry[]; at: Point | HTMLElement } | undefined;

  open(entries: MenuEntry[], at: Point | HTMLElement): void {
    // A second click on its button closes it.
    if (this.#open?.at === at) return this.#close();
    this.#open = entries.length > 0 ? { entries, at } : undefined;
    this.requestUpdate();
    this.performUpdate();
    const menu = this.firstElementChild as HTMLElement | null;
    if (!menu) return;
    const button = 'x' in at ? undefined : boxOf(at);
    const { x, y } = button ? { x: button.right - menu.offsetWidth, y: button.bottom + GAP } : (at as Point);
    const within = (place: number, room: number): string => `${Math.max(GAP, Math.min(place, room - GAP))}px`;
    menu.style.left = within(x, this.viewer.clientWidth - menu.offsetWidth);
    menu.style.top = within(y, this.viewer.clientHeight - menu.offsetHeight);
    menu.querySelector('button')?.focus({ preventScroll: true });
  }

  protected override connected(): void {
    for (const kind of ['node', 'edge', 'group', 'canvas'] as const) {
      // A page with a menu of its own prevents the default, and its listener may come after this one.
      this.on(`${kind}-contextmenu`, (detail) => queueMicrotask(() => this.#openOnGraph(detail)));
    }
    this.on('graph-change', ({ replaced }) => replaced && this.#close(false));
    const leave = (event: Event): unknown => {
      const path = event.composedPath();
      return this.#open && !path.includes(this) && !path.includes(this.#open.at as HTMLElement) && this.#close(false);
    };
    for (const type of ['pointerdown', 'focusin', 'wheel'])
      for (const root of [this.ownerDocument, this.getRootNode()])
        root.addEventListener(type, leave, { signal: this.signal, capture: true, passive: true });
  }

  protected override render(): unknown {
    const entries = this.#open?.entries;
    if (!entries) return nothing;
    const item = ({ label, isOn, icon: path, section, run }: MenuEntry, index: number): unknown =>
      html`${index > 0 && section !== entries[index - 1].section ? html`<hr />` : nothing}<button
          class="link"
          role=${isOn === undefined ? 'menuitem' : 'menuitemcheckbox'}
          aria-checked=${isOn ?? nothing}
          @click=${() => (this.#close(), run())}
        >
          ${path && icon(path)}<span>${label}</span>${isOn ? icon(ICONS.tick) : nothing}
        </button>`;
    return html`<div
      class="card menu"
      part="menu"
      role="menu"
      aria-label=${this.t('actions')}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @contextmenu=${(event: Event) => event.preventDefault()}
    >
      ${entries.map(item)}
    </div>`;
  }

  #openOnGraph({ kind, item, screen, world, originalEvent }: InputDetail): void {
    const { explorer, graph } = this;
    if (!explorer.parts.has('menu') || originalEvent.defaultPrevented) return;
    const ids = item ? [item.id] : [];
    const isSelected = item && graph.hasItemState(item, 'selected');
    const target = isSelected
      ? explorer.selection
      : kind === 'edge'
        ? { nodes: [], edges: ids }
        : { nodes: ids, edges: [] };
    // Selecting at once would open the inspector, and might move the graph from under the menu.
    const selectingFirst = (entry: MenuEntry): MenuEntry => ({
      ...entry,
      run: () => {
        explorer.select(kind === 'edge' ? 'edge' : 'node', ids);
        queueMicrotask(entry.run);
      },
    });
    const entries = actionsFor(explorer, { ...target, world });
    this.open(item && !isSelected ? entries.map(selectingFirst) : entries, screen);
    if (this.#open) originalEvent.preventDefault();
  }

  #close(returnsFocus = true): void {
    const at = this.#open?.at;
    this.#open = undefined;
    this.requestUpdate();
    if (at && returnsFocus)
      ('x' in at ? this.viewer.shadowRoot?.querySelector<HTMLElement>('[part~=surface]') : at)?.focus({
        preventScroll: true,
      });
  }

  #onKey(event: KeyboardEvent): void {
    const items = [...this.querySelectorAll('button')];
    const now = items.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (now + 1) % items.length, ArrowUp: now - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') this.#close();
    else return;
    event.preventDefault();
  }
}
