// What a picture depends on in the page: its window, size, visibility and fonts. The window is always the element's
// own, which after a move into an iframe or a pop-out is not the one that this script runs in.

export interface SurroundingsListener {
  /** The size or the pixel ratio may have changed. */
  resized(): void;
  visibilityChanged(onScreen: boolean): void;
  fontsLoaded(): void;
}

export const windowOf = (node: Node): Window & typeof globalThis => node.ownerDocument?.defaultView ?? window;

/** Device pixels for each of the element's own CSS pixels, which CSS `zoom` enlarges. */
export const pixelRatioOf = (element: Element): number =>
  windowOf(element).devicePixelRatio * (element.currentCSSZoom || 1);

/** A picture is begun this far before it scrolls into view. */
const LOOK_AHEAD = '200px';
/** Families that no `@font-face` can stand behind. */
const GENERIC_FAMILIES = /px (\s*(system-ui|ui-[a-z-]+|sans-serif|serif|monospace),?)+$/;

/** The viewers that are in a page, oldest first. */
const fontWatchers = new Set<FontWatcher>();
const measurers = new Map<string, Measurer>();
/** Each web font that has been asked for, at one size, with a text that it was asked to set. */
const fontsInUse = new Map<string, string>();

function fontsChanged(): void {
  measurers.clear();
  for (const watcher of [...fontWatchers]) watcher.onChange();
}

const facesOf = (page: Document, font: string): FontFace[] =>
  [...page.fonts].filter(({ family }) => font.toLowerCase().includes(family.replace(/["']/g, '').toLowerCase()));

/** Measures one font at any size, in a document that has it, and asks for the faces that are still to come. */
class Measurer {
  readonly #face: string;
  readonly #page: Document;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #awaited: Set<FontFace>;
  #font = '';

  constructor(face: string) {
    const pages = Array.from(fontWatchers, ({ page }) => page);
    this.#face = face;
    this.#page = pages.findLast((page) => facesOf(page, face).length > 0) ?? pages.at(-1) ?? document;
    this.#context = this.#page.createElement('canvas').getContext('2d');
    this.#awaited = new Set(facesOf(this.#page, face).filter(({ status }) => status.match(/unloaded|loading/)));
  }

  widthOf(text: string, font: string): number {
    if (!this.#context) return 0;
    if (font !== this.#font) this.#context.font = this.#font = font;
    if (!fontsInUse.has(this.#face) && !GENERIC_FAMILIES.test(this.#face)) {
      fontsInUse.set(this.#face, text);
      for (const watcher of fontWatchers) watcher.probe(this.#face, text);
    }
    // A canvas does not start a download in every browser, and WebKit never fires `loadingdone`. Each text is asked
    // for, since a family may come in a file for each script.
    if (this.#awaited.size > 0) this.#page.fonts.load(font, text).then(this.#arrived, () => undefined);
    return this.#context.measureText(text).width;
  }

  readonly #arrived = (faces: FontFace[]): void => {
    if (faces.filter((face) => this.#awaited.delete(face)).length > 0) fontsChanged();
  };
}

/** The same object for as long as its measurements hold. */
export function pageMeasurerFor(font: string): Measurer {
  const face = font.replace(/[\d.]+px /, '16px ');
  let measurer = measurers.get(face);
  if (!measurer) measurers.set(face, (measurer = new Measurer(face)));
  return measurer;
}

/** No event tells of a font that is declared late, by a style sheet or `fonts.add`. A hidden line changes its width. */
class FontWatcher {
  readonly page: Document;
  readonly onChange: () => void;
  readonly #host: HTMLElement;
  readonly #widths = new Map<Element, number | undefined>();
  readonly #resizes: ResizeObserver;

  constructor(host: HTMLElement, onChange: () => void) {
    this.page = host.ownerDocument;
    this.onChange = onChange;
    this.#host = host;
    this.#resizes = new (windowOf(host).ResizeObserver)((entries) => {
      const changed = entries.filter(({ target, contentRect: { width } }) => {
        const former = this.#widths.get(target) ?? width;
        this.#widths.set(target, width);
        return width !== former && width > 0;
      });
      if (changed.length > 0) fontsChanged();
    });
    for (const [font, text] of fontsInUse) this.probe(font, text);
  }

  probe(font: string, text: string): void {
    const line = Object.assign(this.page.createElement('span'), { textContent: text });
    Object.assign(line.style, { font, position: 'absolute', top: '0', whiteSpace: 'pre', visibility: 'hidden' });
    (this.#host.shadowRoot ?? this.#host).append(line);
    this.#widths.set(line, undefined);
    this.#resizes.observe(line);
  }

  stop(): void {
    this.#resizes.disconnect();
    for (const line of this.#widths.keys()) line.remove();
  }
}

function watchFonts(host: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const watcher = new FontWatcher(host, onChange);
  // Another document has other fonts, and so may this one if nobody has been watching it.
  const isAlone = (): boolean => ![...fontWatchers].some(({ page }) => page === watcher.page);
  if (isAlone()) measurers.clear();
  fontWatchers.add(watcher);
  signal.addEventListener('abort', () => {
    fontWatchers.delete(watcher);
    watcher.stop();
    if (isAlone()) measurers.clear();
  });
}

/** Watches until `signal` aborts, which it must when the host goes to another window. */
export function watchSurroundings(host: HTMLElement, listener: SurroundingsListener, signal: AbortSignal): void {
  const view = windowOf(host);
  const resizes = new view.ResizeObserver(() => listener.resized());
  resizes.observe(host);
  const intersections = new view.IntersectionObserver(
    (entries) => listener.visibilityChanged(entries[entries.length - 1].isIntersecting),
    { rootMargin: LOOK_AHEAD },
  );
  intersections.observe(host);
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    intersections.disconnect();
  });

  const watchPixelRatio = (): void => {
    const onChange = (): void => {
      watchPixelRatio();
      listener.resized();
    };
    const query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    query.addEventListener('change', onChange, { once: true, signal });
  };
  watchPixelRatio();
  watchFonts(host, () => listener.fontsLoaded(), signal);
}
