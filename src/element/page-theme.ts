// What the page's CSS means for the theme.
import { paintedColor } from '../render/canvas.js';
import { windowOf } from '../render/surroundings.js';
import type { Rgba, StyleEnvironment } from '../styles/looks.js';

/** Tells the styles what the page's CSS says: its colour scheme, and the colours that only a browser can resolve. */
export class PageTheme {
  /** Each colour in use is set on an element of its own. Its 1 ms transition reports any change to the value. */
  readonly probes = document.createElement('div');
  readonly #probesByText = new Map<string, HTMLElement>();
  readonly #host: HTMLElement;
  readonly #onChange: (environment: StyleEnvironment) => void;

  constructor(host: HTMLElement, onChange: (environment: StyleEnvironment) => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.probes.className = 'probes';
    this.probes.addEventListener('transitionend', () => this.refresh());
    this.#probe('light-dark(white, black)');
  }

  watch(signal: AbortSignal): void {
    this.#prefersDark.addEventListener('change', () => this.refresh(), { signal });
    this.refresh();
  }

  refresh(): void {
    const schemes = getComputedStyle(this.#host).colorScheme.split(' ');
    const [light, dark] = [schemes.includes('light'), schemes.includes('dark')];
    this.#onChange({
      dark: light === dark ? this.#prefersDark.matches : dark,
      resolveColor: this.#resolveColor,
    });
  }

  get #prefersDark(): MediaQueryList {
    return windowOf(this.#host).matchMedia('(prefers-color-scheme: dark)');
  }

  readonly #resolveColor = (text: string): Rgba | undefined => {
    if (!CSS.supports('color', text)) return undefined;
    if (!/var\(|currentcolor|light-dark\(/i.test(text)) return paintedColor(text);
    // An undefined custom property leaves the background at its initial value, which tells it from a colour.
    const { color, backgroundColor } = getComputedStyle(this.#probe(text));
    return backgroundColor === '' || (backgroundColor === 'rgba(0, 0, 0, 0)' && color !== backgroundColor)
      ? undefined
      : paintedColor(backgroundColor);
  };

  #probe(text: string): HTMLElement {
    let probe = this.#probesByText.get(text);
    if (!probe) {
      probe = this.probes.appendChild(document.createElement('span'));
      probe.style.color = probe.style.backgroundColor = text;
      this.#probesByText.set(text, probe);
    }
    return probe;
  }
}
