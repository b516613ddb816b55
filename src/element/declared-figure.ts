// Carries out `underlay`, and gives an export the underlay, the title and the caption.
import type { ImageOptions } from '../render/export/image.js';
import type { Underlay } from '../render/figure/underlay.js';
import type { Stage } from '../render/stage.js';
import { invalidAttribute, words } from './attribute-values.js';
import type { AttributeWork } from './attribute-work.js';

/** The element's properties that make a figure of its picture. Each is described there. */
interface FigureElement extends HTMLElement {
  readonly underlay: string | object | undefined;
  readonly underlayBounds: string | undefined;
  readonly figureTitle: string | undefined;
  readonly figureCaption: string | undefined;
}

export class DeclaredFigure {
  /** Set once it has loaded. */
  underlay: Underlay | undefined;
  readonly #viewer: FigureElement;
  readonly #stage: Stage;
  readonly #work: AttributeWork;
  #showing: AbortController | undefined;
  #loading: Promise<void> | undefined;

  constructor(viewer: FigureElement, stage: Stage, work: AttributeWork) {
    this.#viewer = viewer;
    this.#stage = stage;
    this.#work = work;
  }

  applyUnderlay(): void {
    this.#work.run('underlay', () => {
      this.#showing?.abort();
      this.underlay = undefined;
      const { underlay } = this.#viewer;
      return (this.#loading = underlay
        ? this.#show(underlay, (this.#showing = new AbortController()).signal)
        : undefined);
    });
  }

  /** A failure has been reported already, and leaves the figure without an underlay. */
  async whenLoaded(): Promise<void> {
    await this.#loading?.catch(() => undefined);
  }

  async toImage(options: ImageOptions | undefined, paint: (options?: ImageOptions) => Promise<Blob>): Promise<Blob> {
    await this.whenLoaded();
    const figure = { title: this.#viewer.figureTitle, caption: this.#viewer.figureCaption, underlay: this.underlay };
    if (!Object.values(figure).some(Boolean)) return paint(options);
    const { toFigureImage } = await import('../render/figure/figure-image.js');
    return toFigureImage(this.#stage, figure, options ?? {}, paint);
  }

  async #show(given: string | object, signal: AbortSignal): Promise<void> {
    const { underlayBounds } = this.#viewer;
    const bounds = underlayBounds ? words(underlayBounds).map(Number) : undefined;
    if (bounds && (bounds.length !== 4 || !bounds.every(Number.isFinite)))
      throw invalidAttribute('underlay-bounds', 'must be four numbers: west, south, east and north.');
    const { loadUnderlay, Underlay } = await import('../render/figure/underlay.js');
    const source = await loadUnderlay(given, signal);
    if (signal.aborted) return;
    await (this.underlay = new Underlay(this.#stage, source, bounds)).show(this.#viewer, signal);
  }
}
