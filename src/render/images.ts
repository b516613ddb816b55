// Nodes' images.
import type { Warning } from '../support/errors.js';

const FAILED = 'A node image did not load. One from another origin must be served with CORS headers.';

/** The images that one viewer's styles name. Asking for one starts loading it. */
export class Images {
  readonly #loaded = new Map<string, HTMLImageElement | undefined>();
  readonly #pending = new Set<Promise<void>>();
  readonly #onLoad: () => void;
  readonly #onError: (warning: Warning) => void;

  constructor(onLoad: () => void, onError: (warning: Warning) => void) {
    this.#onLoad = onLoad;
    this.#onError = onError;
  }

  /** Undefined while it loads, and for good if it fails. */
  get(url: string | undefined): HTMLImageElement | undefined {
    if (url === undefined) return undefined;
    if (!this.#loaded.has(url)) this.#load(url);
    return this.#loaded.get(url);
  }

  /** Waits for the images asked for so far, but no longer than `patience`. Returns whether there were any. */
  async settle(patience: number): Promise<boolean> {
    if (this.#pending.size === 0) return false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([Promise.all(this.#pending), new Promise((resolve) => (timer = setTimeout(resolve, patience)))]);
    clearTimeout(timer);
    return true;
  }

  clear(): void {
    this.#loaded.clear();
  }

  #load(url: string): void {
    this.#loaded.set(url, undefined);
    const image = new Image();
    // WebGL refuses an image from another origin unless its server allows it.
    image.crossOrigin = 'anonymous';
    const loading = new Promise<void>((resolve, reject) =>
      Object.assign(image, { onload: resolve, onerror: reject, src: url }),
    )
      .then(
        () => {
          this.#loaded.set(url, image);
          this.#onLoad();
        },
        () => this.#onError({ code: 'image-failed', message: FAILED, count: 1, examples: [url.slice(0, 200)] }),
      )
      .finally(() => this.#pending.delete(loading));
    this.#pending.add(loading);
  }
}

/** Draws an image into a square, cropped to fill it or shrunk to fit it. */
export function drawFitted(
  context: CanvasRenderingContext2D,
  { element, fit }: { element: HTMLImageElement; fit: 'cover' | 'contain' },
  side: number,
): void {
  const [width, height] = [element.naturalWidth || side, element.naturalHeight || side];
  const scale = side / (fit === 'cover' ? Math.min(width, height) : Math.max(width, height));
  context.imageSmoothingQuality = 'high';
  context.drawImage(element, (side - scale * width) / 2, (side - scale * height) / 2, scale * width, scale * height);
}
