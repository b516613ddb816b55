// The root of the interface over the picture.
import { html, nothing, type TemplateResult } from 'lit';
import { emit } from '../behaviors/viewer.js';
import { asGraphViewerError } from '../support/errors.js';
import { Component, componentsOf, define } from './component.js';
import type { Explorer } from './explorer/explorer.js';
import { Legend } from './legend.js';
import { Problems } from './problems.js';
import { ProgressBar } from './progress.js';
import type { Status } from './status.js';
import { ToScale } from './swatches.js';
import type { Viewer } from './viewer.js';

export { Status } from './status.js';
export type { Strings } from './strings.js';
export { chromeStyles } from './styles.js';

/** Holds all that is shown over the picture, and loads the explorer when it is first needed. */
class Chrome extends Component {
  static override properties = { revision: { attribute: false } };

  /** New whenever a property of the viewer changes. */
  declare revision: object;
  /** Ends when the explorer's code has arrived, or has failed to. */
  loading: Promise<void> | undefined;
  #hasExplorer = false;
  #hasText = false;

  protected override connected(): void {
    this.on('style-change');
    this.on('graph-error');
    this.onResize(this.viewer, () => this.#hasText && this.requestUpdate());
    this.status.addEventListener('change', () => this.requestUpdate(), { signal: this.signal });
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    const { dark, background, text, accent } = this.viewer.theme;
    const ground = background.endsWith('ff') ? background : dark ? '#12151c' : '#fff';
    const base = `color-mix(in srgb,${ground},#fff ${dark ? 5 : 60}%)`;
    this.style.cssText = `color-scheme:${dark ? 'dark' : 'light'};--base:${base};--ink:${text};--mark:${accent}`;
    this.classList.toggle('no-picture', this.status.rendererFailure !== undefined);
    if (this.#controls === undefined) this.querySelector<Explorer>('graph-viewer-explorer')?.leave();
    else this.loading ??= this.#loadExplorer();
    if (!changed.has('revision')) return;
    for (const component of componentsOf(this)) component.requestUpdate();
  }

  protected override render(): unknown {
    const controls = this.#controls;
    const explorer = html`<graph-viewer-explorer
      .controls=${controls}
      .lacksPicture=${this.status.rendererFailure !== undefined}
    ></graph-viewer-explorer>`;
    const text = (name: string, words?: string): unknown =>
      words?.trim() ? html`<div class=${name} part=${name} dir="auto">${words.trim()}</div>` : nothing;
    return html`<graph-viewer-progress></graph-viewer-progress
      ><graph-viewer-problems></graph-viewer-problems>
      ${text('figure-title', this.viewer.figureTitle)}${text('figure-caption', this.viewer.figureCaption)}
      ${this.#hasExplorer && controls !== undefined ? explorer : nothing}<graph-viewer-legend></graph-viewer-legend>`;
  }

  /** The explorer frames the graph in what all the cards leave. Without it, the title and caption claim their own room. */
  protected override updated(): void {
    const [top, bottom] = ['title', 'caption'].map(
      (name) => this.querySelector<HTMLElement>(`.figure-${name}`)?.offsetHeight ?? 0,
    );
    const hadText = this.#hasText;
    this.#hasText = top + bottom > 0;
    if (this.#controls === undefined && (hadText || this.#hasText)) this.viewer.camera.setInset({ top, bottom });
  }

  /** Without a picture the table is the only view, so the explorer comes unasked. */
  get #controls(): string | true | undefined {
    const { controls } = this.viewer;
    const isOff = controls == null || controls === false || controls === 'false';
    return !isOff ? controls : this.status.rendererFailure ? 'legend' : undefined;
  }

  async #loadExplorer(): Promise<void> {
    try {
      (await import('./explorer/install.js')).install(this.viewer.shadowRoot as ShadowRoot);
      this.#hasExplorer = true;
      this.requestUpdate();
    } catch (cause) {
      const error = asGraphViewerError(cause, 'controls-failed', 'The controls did not load');
      this.status.addError(error);
      emit(this.viewer, 'graph-error', { error, code: error.code, message: error.message });
    }
  }
}

/** Everything that is shown over the picture. */
export function renderChrome(viewer: Viewer, status: Status): TemplateResult {
  status.reproducibility.follow(viewer);
  // The attribute at fault may be the one that changed. An error that explains an empty viewer stays.
  if (viewer.graph.nodeCount > 0) status.clearErrors();
  define({ progress: ProgressBar, problems: Problems, legend: Legend, 'to-scale': ToScale, chrome: Chrome });
  return html`<graph-viewer-chrome class="chrome" .status=${status} .revision=${{}}></graph-viewer-chrome>`;
}

export const explorerOf = (viewer: Viewer): Explorer | null | undefined =>
  viewer.shadowRoot?.querySelector<Explorer>('graph-viewer-explorer');

/** Resolves when the interface shows the graph as it is now. */
export async function whenChromeRendered(viewer: Viewer): Promise<void> {
  const flush = (): void => {
    while (viewer.isConnected && componentsOf(viewer.shadowRoot).some((component) => component.flush()));
  };
  if (viewer.isConnected) await viewer.shadowRoot?.querySelector<Legend>('graph-viewer-legend')?.updateComplete;
  flush();
  await viewer.shadowRoot?.querySelector<Chrome>('.chrome')?.loading;
  flush();
}
