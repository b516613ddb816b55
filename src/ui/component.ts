// The base class of the interface's pieces.
import { LitElement } from 'lit';
import type { ViewerEventDetails } from '../behaviors/viewer.js';
import type { Graph } from '../graph.js';
import type { GraphChange } from '../model/events.js';
import { windowOf } from '../render/surroundings.js';
import type { PhraseValues } from '../support/phrases.js';
import type { Status } from './status.js';
import { translate, type StringName } from './strings.js';
import type { Viewer } from './viewer.js';

/** A stream may change the graph in every task. What reads the whole graph follows it at this pace. */
const REFRESH_MS = 300;

/**
 * A piece of the interface. It renders into the viewer's own shadow root, so that parts, slots and ARIA references
 * need no forwarding.
 */
export class Component extends LitElement {
  viewer!: Viewer;
  /** The chrome is given it, and the rest take it from there. */
  declare status: Status;
  #connection = new AbortController();
  #lastRefresh = -Infinity;
  /** The one that it was connected in: by the time that it hears of leaving, it may be in another. */
  #window!: Window & typeof globalThis;
  #timer: number | undefined;

  get graph(): Graph {
    return this.viewer.graph;
  }

  /** Aborts when the component leaves the page. */
  protected get signal(): AbortSignal {
    return this.#connection.signal;
  }

  override connectedCallback(): void {
    this.viewer = (this.getRootNode() as ShadowRoot).host as Viewer;
    this.status = this.closest<Component>('.chrome')?.status as Status;
    this.#window = windowOf(this);
    this.#connection = new AbortController();
    super.connectedCallback();
    this.connected();
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
    this.#window.clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Shows at once whatever was put off. Returns whether there was anything. */
  flush(): boolean {
    if (this.#timer !== undefined) this.#refreshNow();
    const wasDue = this.isUpdatePending;
    this.performUpdate();
    return wasDue;
  }

  /** The place to start listening. */
  protected connected(): void {}

  /** Takes in a change of the graph's data. */
  protected refresh(): void {
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  t(name: StringName, values?: PhraseValues): string {
    return translate(this.viewer.strings, name, values);
  }

  /** Hears an event of this viewer, and not of one that is slotted into it. Renders again, by default. */
  protected on<Type extends keyof ViewerEventDetails>(
    type: Type,
    listener: (detail: ViewerEventDetails[Type]) => unknown = () => this.requestUpdate(),
  ): void {
    const hear = (event: Event): unknown =>
      event.target === this.viewer && listener((event as CustomEvent<ViewerEventDetails[Type]>).detail);
    this.viewer.addEventListener(type, hear, { signal: this.signal });
  }

  /** Calls `refresh` when elements, attributes or results change, or whatever else `matters`. */
  protected followData(matters?: (change: GraphChange) => boolean): void {
    this.on('graph-change', (change) => {
      const { replaced, structure, data, results } = change;
      if (!structure && !data && results.length === 0 && !matters?.(change)) return;
      const wait = this.#lastRefresh + REFRESH_MS - performance.now();
      if (replaced || results.length > 0 || wait <= 0) this.#refreshNow();
      else this.#timer ??= this.#window.setTimeout(() => this.#refreshNow(), wait);
    });
  }

  protected onResize(element: Element, listener: () => void): void {
    const observer = new this.#window.ResizeObserver(listener);
    observer.observe(element);
    this.signal.addEventListener('abort', () => observer.disconnect());
  }

  #refreshNow(): void {
    this.#window.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#lastRefresh = performance.now();
    this.refresh();
  }
}

export const componentsOf = (root: ParentNode | null): Component[] =>
  [...(root?.querySelectorAll('.chrome, .chrome *') ?? [])].filter((element) => element instanceof Component);

/** Called on first use, since Node has no registry. A page may hold two copies of the script. */
export function define(components: Record<string, CustomElementConstructor>): void {
  for (const [name, component] of Object.entries(components)) {
    if (!customElements.get(`graph-viewer-${name}`)) customElements.define(`graph-viewer-${name}`, component);
  }
}
